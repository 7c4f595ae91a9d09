// How an event reads in the timeline. Many are too small to be an entry.
import type { EventOf, TimedEvent, ViewName } from '../../../android/system/trace';
import { shortened } from '../../../android/system/value-text';
import type { TimelineEntry } from '../snapshots';
import { sinceLaunch } from './panel';

type Wording = Pick<TimelineEntry, 'kind' | 'title' | 'detail' | 'hasLines'>;
type Wordings = { readonly [Kind in TimedEvent['kind']]?: (event: EventOf<Kind>) => Wording };

const INPUTS: Record<string, string> = {
  'touch down': 'Finger down',
  'touch move': 'Finger moves',
  'touch up': 'Finger up',
  'touch cancel': 'Touch cancelled',
  wheel: 'Scroll',
  'scroll-key': 'Scroll by key',
  activate: 'Click by key',
  edit: 'Typing',
  submit: 'Enter',
  'press-back': 'Back',
  turn: 'Rotate',
};

const NOTICES = { adapter: 'setAdapter', changed: 'notifyDataSetChanged', invalidated: 'notifyDataSetInvalidated' };

const WORDINGS: Wordings = {
  input: ({ input }) => ({ kind: 'input', title: INPUTS[input] ?? input }),
  lifecycle: ({ activity, callback }) => ({ kind: 'lifecycle', title: callback, detail: activity }),
  'bind-start': ({ method, position, isAppCode, isForMeasuring }) => ({
    kind: 'getView',
    title: `${method}(${position})${isForMeasuring ? ' to measure' : ''}`,
    hasLines: isAppCode,
  }),
  notify: ({ change, count }) => ({ kind: 'notify', title: NOTICES[change], detail: counted(count, 'item') }),
  layout: ({ count }) => ({ kind: 'layout', title: 'The list lays out', detail: counted(count, 'item') }),
  click: ({ view, isLong }) => ({ kind: 'callback', title: isLong ? 'onLongClick' : 'onClick', detail: nameOf(view) }),
  'item-click': ({ position, isLong, hasListener }) => ({
    kind: 'callback',
    title: `${isLong ? 'onItemLongClick' : 'onItemClick'}(${position})`,
    detail: hasListener ? undefined : 'no listener',
  }),
  'press-swallowed': ({ position, by }) => ({
    kind: 'callback',
    title: `No onItemClick(${position})`,
    detail: `${nameOf(by)} is focusable`,
  }),
  post: ({ what, to, delay }) => ({
    kind: 'post',
    title: `Posted: ${what}`,
    detail: delay > 0 ? `to ${to}, in ${delay} ms` : `to ${to}`,
  }),
  run: ({ what }) => ({ kind: 'post', title: `Runs: ${what}` }),
  thread: ({ name, change }) => ({ kind: 'thread', title: `${name} ${change}s` }),
  sleep: ({ thread, millis }) => ({
    kind: 'thread',
    title: millis === undefined ? `${thread} waits` : `${thread} sleeps for ${millis} ms`,
  }),
  sql: ({ sql, rows, error }) => ({ kind: 'query', title: shortened(sql), detail: error ?? counted(rows, 'row') }),
  window: ({ type, change, title }) => ({ kind: 'window', title: `The ${type} window ${change}s`, detail: title }),
  'window-leak': ({ activity }) => ({ kind: 'window', title: 'A window leaks', detail: activity }),
  'toast-state': ({ state, text }) => ({ kind: 'toast', title: `Toast ${state}`, detail: shortened(text) }),
  log: ({ level, tag, message }) => ({ kind: 'log', title: `${level}/${tag}`, detail: shortened(message) }),
  print: ({ stream, line }) => ({ kind: 'log', title: `System.${stream}`, detail: shortened(line) }),
  ending: ({ isCrash, summary }) => ({ kind: 'crash', title: isCrash ? 'Crash' : 'Stopped', detail: summary }),
};

export function entryOf(event: TimedEvent): TimelineEntry | undefined {
  const word = WORDINGS[event.kind] as ((event: TimedEvent) => Wording) | undefined;
  if (!word) return undefined;
  return { id: event.number, time: sinceLaunch(event.time), thread: event.thread, place: event.place, ...word(event) };
}

function nameOf({ type, id }: ViewName): string {
  return id ? `${type} #${id}` : type;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
