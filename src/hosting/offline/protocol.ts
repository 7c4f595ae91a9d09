// What the build, the service worker and the page agree on. docs/stored-formats.md describes the caches.

export const WORKER_FILE = 'service-worker.js';
export const SIZE_FILE = 'offline-size.json';

export interface ReleaseFile {
  /** From the site's root. A page's is its folder's. */
  readonly address: string;
  readonly hash: string;
  readonly bytes: number;
}

export interface OfflineSize {
  readonly storedBytes: number;
  readonly compressedBytes: number;
}

/** The page's words to a worker that is installing. Any message also keeps Firefox from ending it as idle. */
export type Command = 'go-on' | 'stop';

/** The worker's words to every tab. */
export type News = { readonly kind: 'progress'; readonly percent: number } | { readonly kind: 'storage-full' };

export interface Names {
  readonly releaseCache: string;
  readonly leftoverCache: string;
  /** The key of an entry in the release's cache, which is there once a download has been completed. */
  readonly wholeMark: string;
  readonly newsChannel: string;
}

/** One origin may hold several sites, so each name has the site's address in it. */
export function namesFor(scope: string): Names {
  return {
    releaseCache: `listlab:1:release:${scope}`,
    leftoverCache: `listlab:1:leftovers:${scope}`,
    wholeMark: `${scope}?whole`,
    newsChannel: `listlab:news:${scope}`,
  };
}
