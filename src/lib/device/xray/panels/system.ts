// Threads, windows and toasts.
import { Looper } from '../../../android/os/looper';
import { uptime } from '../../../android/system/clock';
import { postOf } from '../../../android/system/post-tracing';
import { numberOfToast, toastQueue } from '../../../android/system/toast-queue';
import { MAIN_THREAD, type TimedEvent } from '../../../android/system/trace';
import { shortened } from '../../../android/system/value-text';
import { windowStack } from '../../../android/system/window-stack';
import { scheduler } from '../../../java/runtime/threads/scheduler';
import { LatestByKey } from '../latest';
import { textOfRow } from '../live-lists';
import type { SystemSnapshot, ThreadLane, ThreadMark, ToastSnapshot, WindowSnapshot } from '../snapshots';
import { sinceLaunch, type Panel } from './panel';

const MOST_THREADS = 12;
const MOST_MARKS = 40;
const MOST_PENDING = 12;

type Mark = Omit<ThreadMark, 'id' | 'time' | 'place'>;

export class SystemPanel implements Panel<SystemSnapshot> {
  private readonly marks = new LatestByKey<string, ThreadMark>(MOST_THREADS, MOST_MARKS);

  read(event: TimedEvent): void {
    const mark = markOf(event);
    const lane = event.kind === 'thread' ? event.name : event.thread;
    if (mark) this.marks.add(lane, { ...mark, id: event.number, time: sinceLaunch(event.time), place: event.place });
  }

  snapshot(now: number): SystemSnapshot {
    const workers = [...this.marks.streams.keys()].filter((name) => name !== MAIN_THREAD);
    workers.sort((first, second) => first.localeCompare(second, 'en', { numeric: true }));
    const threads = [MAIN_THREAD, ...workers].map((name) => this.lane(name, now));
    return { threads, windows: readWindows(), toasts: readToasts() };
  }

  /** Under a main thread that sleeps, the device is ahead of `now`, and what it has done since is still to come. */
  private lane(name: string, now: number): ThreadLane {
    const all = this.marks.itemsOf(name);
    const marks = all.filter(({ time }) => time <= now);
    const isRunning = name === MAIN_THREAD || scheduler().threads.some((thread) => thread.name === name);
    const state = isRunning || marks.length < all.length ? stateAfter(marks.at(-1), now) : 'ended';
    const isOverWaiting = name === MAIN_THREAD && state === 'waiting' && sinceLaunch(uptime()) <= now;
    return { name, state: isOverWaiting ? 'idle' : state, marks, pending: pendingOn(name) };
  }
}

function markOf(event: TimedEvent): Mark | undefined {
  switch (event.kind) {
    case 'thread':
      return { kind: event.change, label: event.change };
    case 'post':
    case 'run':
      return { kind: event.kind, label: event.what, post: event.post };
    case 'sleep':
      if (event.millis === undefined) return { kind: 'wait', label: 'wait' };
      return { kind: 'sleep', label: `sleep ${event.millis} ms`, until: sinceLaunch(event.time) + event.millis };
    case 'sql':
      return { kind: 'query', label: shortened(event.sql) };
    default:
      return undefined;
  }
}

function stateAfter(mark: ThreadMark | undefined, now: number): ThreadLane['state'] {
  if (mark?.kind === 'wait') return 'waiting';
  return mark?.until !== undefined && mark.until > now ? 'sleeping' : 'idle';
}

function pendingOn(thread: string): ThreadLane['pending'] {
  const looper = Looper.all().find((each) => each.getThread().name === thread);
  const pending = [];
  for (const { run, when } of looper?.queue.all ?? []) {
    const post = run && postOf(run);
    if (post && pending.push({ ...post, due: Math.max(sinceLaunch(when), 0) }) === MOST_PENDING) break;
  }
  return pending;
}

function readWindows(): WindowSnapshot[] {
  const { all, showing, top } = windowStack();
  const hidden = all.filter((root) => !showing.includes(root) && root.settings.kind !== 'toast');
  return [...hidden, ...showing].map((root) => ({
    key: root.view.key,
    type: root.settings.kind,
    title: root.title,
    isShowing: root.isShowing,
    isTop: root === top,
  }));
}

function readToasts(): ToastSnapshot[] {
  const { requests, shown } = toastQueue();
  return requests.map((request) => ({
    key: numberOfToast(request.token),
    text: typeof request.content === 'string' ? shortened(request.content) : textOfRow(request.content),
    isLong: request.isLong,
    shown: shown?.request === request ? { from: sinceLaunch(shown.from), until: sinceLaunch(shown.until) } : undefined,
  }));
}
