// Registered only when the learner asks for an offline copy. Installing it is the download.
/// <reference lib="webworker" />
import { namesFor, type Command, type News, type ReleaseFile } from './protocol.ts';
import { SavedRelease } from './saved-release.ts';

declare const self: ServiceWorkerGlobalScope;
/** list-release.ts puts this in front of the script. */
declare const RELEASE: readonly ReleaseFile[];

const { scope } = self.registration;
const release = new SavedRelease(RELEASE, scope);
const downloading = new AbortController();

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(release.takeOver().then(() => self.clients.claim())));

self.addEventListener('message', ({ data }) => {
  if ((data as Command) === 'stop') downloading.abort();
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  event.respondWith(answer(request));
  if (request.mode === 'navigate') event.waitUntil(tidyIfAlone(event.resultingClientId));
});

async function install(): Promise<void> {
  const channel = new BroadcastChannel(namesFor(scope).newsChannel);
  const announce = (news: News): void => channel.postMessage(news);
  let announced = 0;
  try {
    await release.download(downloading.signal, (percent) => {
      if (percent > announced) announce({ kind: 'progress', percent });
      announced = percent;
    });
  } catch (error) {
    downloading.abort();
    if ((error as Error).name === 'QuotaExceededError') announce({ kind: 'storage-full' });
    throw error;
  }
  await self.skipWaiting();
}

async function answer(request: Request): Promise<Response> {
  const { origin, pathname, search } = new URL(request.url);
  const url = origin + pathname.replace(/\/index\.html$/, '/');
  if (release.has(`${url}/`)) return Response.redirect(`${url}/${search}`);
  const isRemovedPage = request.mode === 'navigate' && !release.has(url);
  const saved = isRemovedPage ? undefined : await release.find(url).catch(() => undefined);
  return saved ?? fetch(request);
}

/** When the page that has just opened is the only one, no tab of an earlier release is left. */
async function tidyIfAlone(pageId: string): Promise<void> {
  if (!(await self.clients.get(pageId))) return;
  const pages = await self.clients.matchAll();
  if (pages.every(({ id }) => id === pageId)) await release.dropLeftovers();
}
