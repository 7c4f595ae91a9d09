// An Astro integration that stops the build if a page links to something that the site does not have.
import { fileURLToPath } from 'node:url';
import { check } from 'linkinator';

/** The checker serves the built site to itself. Links to other sites are never followed. */
const OWN_SERVER = /^http:\/\/(localhost|127\.0\.0\.1):\d+/;
/** The hundreds of classes' pages take long, and no author writes their links. */
const GENERATED_PAGE = /^(reference\/.*\.|404)/;
const MOST_REPORTED = 20;

export function checkLinks() {
  let base = '/';
  return {
    name: 'check-links',
    hooks: {
      'astro:config:done': ({ config }) => void (base = config.base),
      'astro:build:done': async ({ dir, pages }) => {
        const authored = pages.map(({ pathname }) => pathname).filter((page) => !GENERATED_PAGE.test(page));
        const broken = await brokenLinksIn(fileURLToPath(dir), authored, base);
        if (broken.length === 0) return;
        const cure = 'Link relatively, and end a page’s address with a slash: ../recycling/';
        throw new Error(`Mend these links. ${cure}\n${broken.slice(0, MOST_REPORTED).join('\n')}`);
      },
    },
  };
}

export async function brokenLinksIn(folder, pages, base) {
  const basePattern = new RegExp(`(${OWN_SERVER.source})${RegExp.escape(base.replace(/\/?$/, '/'))}`);
  // Behind a proxy, the checker would ask the proxy for its own server.
  process.env.no_proxy = '*';
  const { links } = await check({
    serverRoot: folder,
    path: pages.map((page) => `${page}index.html`),
    checkFragments: true,
    concurrency: 8,
    urlRewriteExpressions: [{ pattern: basePattern, replacement: '$1/' }],
    linksToSkip: async (link) => !OWN_SERVER.test(link),
  });
  return links.filter(({ state }) => state === 'BROKEN').map(({ parent, url }) => `  In ${parent}: ${url}`);
}
