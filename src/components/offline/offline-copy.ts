// The page's end of the service worker: makes, watches and removes the offline copy.
import { namesFor, WORKER_FILE, type Command, type News } from '../../hosting/offline/protocol';
import { siteAddress } from '../site/address';

export type Failure = 'interrupted' | 'storage-full' | 'refused';

export interface CopyState {
  /** `part` is what a download leaves when it stops early. */
  readonly saved: 'nothing' | 'part' | 'all';
  /** Of the download that is under way. */
  readonly percent?: number;
  readonly failure?: Failure;
}

const REMINDER_MILLIS = 5000;

export class OfflineCopy {
  private readonly scope = new URL(siteAddress(''), location.href).href;
  private readonly names = namesFor(this.scope);
  private shown: CopyState | undefined;
  private reportCount = 0;
  private percent = 0;
  private failure: Failure | undefined;
  private watched: ServiceWorker | undefined;

  constructor(private readonly onChange: (state: CopyState) => void) {}

  /** Another tab, or the browser itself, may start a download at any time. It rejects if storage is refused. */
  async follow(): Promise<void> {
    await this.report();
    new BroadcastChannel(this.names.newsChannel).addEventListener('message', ({ data }) => this.hear(data));
    addEventListener('focus', () => void this.report());
  }

  async save(): Promise<void> {
    this.failure = undefined;
    this.percent = 0;
    try {
      // At its old address, Chromium would revive a removed worker without installing it again.
      await navigator.serviceWorker.register(`${this.scope}${WORKER_FILE}?asked=${Date.now()}`, {
        updateViaCache: 'none',
      });
    } catch (error) {
      this.failure = error instanceof TypeError ? 'interrupted' : 'refused';
    }
    await this.report();
  }

  /** Also cancels a download. The learner's work is stored elsewhere, and stays. */
  async remove(): Promise<void> {
    const registration = await this.registration();
    registration?.installing?.postMessage('stop' satisfies Command);
    await registration?.unregister();
    await caches.delete(this.names.releaseCache);
    await caches.delete(this.names.leftoverCache);
    this.failure = undefined;
    await this.report();
  }

  private hear(news: News): void {
    if (news.kind === 'storage-full') this.failure = news.kind;
    else this.percent = news.percent;
    if (this.shown?.percent === undefined) void this.report();
    else this.show({ ...this.shown, percent: this.percent });
  }

  private async report(): Promise<void> {
    const number = ++this.reportCount;
    const { installing, waiting, active } = (await this.registration()) ?? {};
    const arriving = installing ?? waiting ?? (active?.state === 'activating' ? active : undefined);
    if (arriving) this.watch(arriving);
    const saved = await this.howMuchIsSaved(Boolean(active));
    // The worker may have moved on meanwhile, and then a later report tells of it.
    if (number !== this.reportCount) return;
    this.show(arriving ? { saved, percent: this.percent } : { saved, failure: this.failure });
  }

  private show(state: CopyState): void {
    this.shown = state;
    this.onChange(state);
  }

  private async howMuchIsSaved(hasWorker: boolean): Promise<CopyState['saved']> {
    const { releaseCache: cacheName, wholeMark } = this.names;
    if (!(await caches.has(cacheName))) return 'nothing';
    return hasWorker && (await caches.match(wholeMark, { cacheName })) ? 'all' : 'part';
  }

  private watch(worker: ServiceWorker): void {
    if (worker === this.watched) return;
    this.watched = worker;
    this.failure = undefined;
    const reminder = setInterval(() => worker.postMessage('go-on' satisfies Command), REMINDER_MILLIS);
    let isInstalled = worker.state !== 'installing';
    worker.addEventListener('statechange', () => {
      clearInterval(reminder);
      if (worker.state !== 'redundant') isInstalled = true;
      if (!isInstalled) this.failure ??= 'interrupted';
      void this.report();
    });
  }

  /** The browser also offers the registration of a site further up the path. */
  private async registration(): Promise<ServiceWorkerRegistration | undefined> {
    const nearest = await navigator.serviceWorker.getRegistration(this.scope);
    return nearest?.scope === this.scope ? nearest : undefined;
  }
}
