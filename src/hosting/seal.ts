import { withContentPolicy } from './content-policy.ts';
import { withReleaseListed } from './offline/list-release.ts';
import { editSite, type Site } from './site.ts';

/** Adds what depends on the site's exact bytes. Whatever changes a file must seal the site again. */
export function seal(site: Site): Site {
  return withReleaseListed(editSite(site, /\.html$/, withContentPolicy));
}
