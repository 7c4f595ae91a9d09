// The page's end of the one worker that all its phones and editors share.
import { wrap, type Remote } from 'comlink';
import type { Ending } from '../../lib/device/report';
import { LONGEST_SILENCE, type Phase } from '../../lib/device/worker/heartbeat';
import type { EngineWorker } from '../../lib/worker/entry';

const PING_INTERVAL = 500;

/** The worker is gone, and the runs in it. The next call starts a new one. */
export class EngineLost extends Error {
  constructor(readonly reason: 'hung' | 'unavailable') {
    super(reason);
  }
}

class Connection {
  private readonly worker = new Worker(new URL('../../lib/worker/entry.ts', import.meta.url), {
    type: 'module',
  });
  private readonly engine: Remote<EngineWorker> = wrap(this.worker);
  private readonly rejecters = new Set<(lost: EngineLost) => void>();
  private silence = 0;
  private phase: Phase = 'building';
  private watchdog: number | undefined;
  isLost = false;

  constructor() {
    this.worker.addEventListener('error', () => this.lose('unavailable'));
    // An answer to a ping counts, and so does the heartbeat of an engine that is too busy to give one.
    this.worker.addEventListener('message', ({ data }) => {
      this.silence = 0;
      if (data === 'building' || data === 'running') this.phase = data;
    });
    // The download may take any time, so the watch begins with the first answer.
    void this.engine.ping().then(() => (this.watchdog = window.setInterval(() => this.watch(), PING_INTERVAL)));
  }

  call<Result>(work: (engine: EngineWorker) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.rejecters.add(reject);
      work(this.engine)
        .then(resolve, reject)
        .finally(() => this.rejecters.delete(reject));
    });
  }

  /** The engine stops runaway programs itself. This is for what it cannot see: one call into JavaScript that never returns. */
  private watch(): void {
    if (this.rejecters.size === 0) return;
    this.silence += PING_INTERVAL;
    if (this.silence > LONGEST_SILENCE[this.phase]) this.lose('hung');
    else void this.engine.ping();
  }

  private lose(reason: EngineLost['reason']): void {
    this.isLost = true;
    this.worker.terminate();
    clearInterval(this.watchdog);
    for (const reject of this.rejecters) reject(new EngineLost(reason));
  }
}

let connection: Connection | undefined;
let phoneCount = 0;

/** A number by which the engine knows one phone. */
export function newPhone(): number {
  return ++phoneCount;
}

export function callEngine<Result>(work: (engine: EngineWorker) => Promise<Result>): Promise<Result> {
  if (!connection || connection.isLost) connection = new Connection();
  return connection.call(work);
}

/** Changes when the worker is replaced, which tells a phone that its run has gone with the old one. */
export function currentEngine(): object | undefined {
  return connection?.isLost ? undefined : connection;
}

/** How a run ends when a call to the engine fails. */
export function endingOf(error: unknown): Exclude<Ending, { kind: 'crash' }> {
  if (!(error instanceof EngineLost)) return { kind: 'internal', message: String(error) };
  const message =
    error.reason === 'hung'
      ? 'It ran for too long without finishing its work.'
      : 'The Java engine could not be loaded. Check your connection, then run again.';
  return { kind: 'stopped', message, stack: [] };
}
