import { createLink, type LinkResult, type Shared } from '../../lib/project/share';
import { withOneDensity } from '../../lib/project/share/lighter';
import { siteAddress } from '../site/address';

/** `isLightened` if it fitted only with one density of each picture. */
export function linkTo(shared: Shared): LinkResult & { readonly isLightened?: boolean } {
  const whole = createLink(shared);
  if (whole.kind !== 'too-long') return whole;
  return { ...createLink({ ...shared, files: withOneDensity(shared.files) }), isLightened: true };
}

export function playgroundAddress(fragment: string): string {
  return location.origin + siteAddress('playground/') + fragment;
}

/** It holds nothing that a learner wrote but the fragment, which is Base64. */
export function embedSnippet(fragment: string): string {
  const address = location.origin + siteAddress('playground/embed/') + fragment;
  return `<iframe title="An Android app in ListLab" width="100%" height="680" style="border: 0" allow="fullscreen" src="${address}"></iframe>`;
}
