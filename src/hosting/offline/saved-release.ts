// The site's files in the browser's cache. Each is kept under its hash, so a new release can arrive beside the old.
import { namesFor, type Names, type ReleaseFile } from './protocol.ts';

const PARALLEL_DOWNLOADS = 6;

export class SavedRelease {
  private readonly files: ReadonlyMap<string, ReleaseFile>;
  private readonly names: Names;

  constructor(files: readonly ReleaseFile[], scope: string) {
    this.files = new Map(files.map((file) => [scope + file.address, file]));
    this.names = namesFor(scope);
  }

  has(url: string): boolean {
    return this.files.has(url);
  }

  find(url: string): Promise<Response | undefined> {
    if (!this.has(url)) return caches.match(url, { cacheName: this.names.leftoverCache, ignoreVary: true });
    return caches.match(this.keyOf(url), { cacheName: this.names.releaseCache, ignoreVary: true });
  }

  /** Fetches only what is missing, so an update is small and a second try carries on from the first. */
  async download(signal: AbortSignal, onProgress: (percent: number) => void): Promise<void> {
    const cache = await caches.open(this.names.releaseCache);
    const present = new Set((await cache.keys()).map(({ url }) => url));
    const missing = [...this.files.keys()].filter((url) => !present.has(this.keyOf(url)));
    const allBytes = this.bytesOf([...this.files.keys()]);
    let savedBytes = allBytes - this.bytesOf(missing);

    const takeTurns = async (): Promise<void> => {
      for (let url = missing.shift(); url; url = missing.shift()) {
        await cache.put(this.keyOf(url), await this.fetchFile(url, signal));
        savedBytes += this.bytesOf([url]);
        onProgress(Math.floor((savedBytes / allBytes) * 100));
      }
    };
    await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, takeTurns));
  }

  /** A file that this release lacks becomes a leftover: a tab that is still open may yet ask for it. */
  async takeOver(): Promise<void> {
    const cache = await caches.open(this.names.releaseCache);
    const leftovers = await caches.open(this.names.leftoverCache);
    const retire = async (key: Request): Promise<void> => {
      const [url] = key.url.split('?');
      if (key.url === this.names.wholeMark || (this.has(url) && key.url === this.keyOf(url))) return;
      const leftover = !this.has(url) && (await cache.match(key));
      // With storage full, the new release matters more.
      if (leftover) await leftovers.put(url, leftover).catch(() => {});
      await cache.delete(key);
    };
    await Promise.all((await cache.keys()).map(retire));
    await cache.put(this.names.wholeMark, new Response());
  }

  async dropLeftovers(): Promise<void> {
    await caches.delete(this.names.leftoverCache);
  }

  private async fetchFile(url: string, signal: AbortSignal): Promise<Response> {
    // Some hosts add to pages, so only the other files are checked.
    const integrity = url.endsWith('/') ? undefined : this.files.get(url)!.hash;
    // The hash in the address gets past any stale copy on the way.
    const response = await fetch(this.keyOf(url), { integrity, signal, cache: 'no-store' });
    if (!response.ok) throw new Error(`${url} gave ${response.status}.`);
    // A copy forgets the address that it came from, which a script would otherwise take for its own.
    return new Response(await response.blob(), { headers: response.headers });
  }

  private keyOf(url: string): string {
    return `${url}?hash=${encodeURIComponent(this.files.get(url)!.hash)}`;
  }

  private bytesOf(urls: readonly string[]): number {
    return urls.reduce((sum, url) => sum + this.files.get(url)!.bytes, 0);
  }
}
