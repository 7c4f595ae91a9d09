// What a check can read from a run as a whole.
import { activityStack } from '../../android/app/activity-stack';
import { toastQueue } from '../../android/system/toast-queue';
import { textsIn } from '../../android/system/view-search';
import { windowStack } from '../../android/system/window-stack';
import { typeInfoOf } from '../../java/runtime/core/type-info';
import type { Device } from '../device';
import type { Ending } from '../report';
import { runSql } from '../xray/panels/database';
import type { Reading } from './reading';
import type { SinceMark } from './since-mark';

export interface RunFacts {
  readonly device: Device;
  readonly since: SinceMark;
  /** The rules by which the coach has spoken. */
  readonly remarks: readonly string[];
  /** The quoted text after the reading's name. */
  readonly argument: string;
}

export const RUN_READINGS: Readonly<Record<string, Reading<RunFacts>>> = {
  activity: { type: 'texts', label: 'The activity on top', read: topActivity },
  dialogs: { type: 'number', label: 'Open dialogs', read: countDialogs },
  crash: { type: 'texts', label: 'The crash', read: ({ device }) => exceptionsOf(device.ending) },
  remarks: { type: 'texts', label: 'The coach’s remarks', read: ({ remarks }) => remarks },
  'toast-showing': { type: 'texts', label: 'The toast on screen', read: ({ device }) => toastShowing(device) },
  'toasts-waiting': { type: 'number', label: 'Toasts waiting their turn', read: countWaitingToasts },
  sql: { type: 'texts', label: 'In the database', read: ({ argument }) => rowsOf(argument) },
  toast: { type: 'texts', label: 'Toasts', read: ({ since }) => since.toasts.flat() },
  toasts: { type: 'number', label: 'Toasts shown', read: ({ since }) => since.toasts.length },
  log: { type: 'texts', label: 'Logcat', read: ({ since }) => since.log },
  getView: { type: 'number', label: 'Calls of getView()', read: ({ since }) => since.tallies.getView },
  inflate: { type: 'number', label: 'Calls of inflate()', read: ({ since }) => since.tallies.inflate },
  findViewById: { type: 'number', label: 'Calls of findViewById()', read: ({ since }) => since.tallies.findViewById },
  'rows-built': { type: 'number', label: 'Row views built', read: ({ since }) => since.tallies.rowsBuilt },
  notifies: { type: 'number', label: 'Notifications', read: ({ since }) => since.notifications },
  'adapters-set': { type: 'number', label: 'Calls of setAdapter()', read: ({ since }) => since.adaptersSet },
  leaks: { type: 'number', label: 'Leaked windows', read: ({ since }) => since.leaks },
  queries: { type: 'number', label: 'Queries', read: ({ since }) => since.tallies.queries },
  'main-thread-queries': {
    type: 'number',
    label: 'Queries on the main thread',
    read: ({ since }) => since.mainThreadQueries,
  },
  'rows-scanned': { type: 'number', label: 'Rows that queries went through', read: ({ since }) => since.rowsScanned },
  frozen: { type: 'number', label: 'Milliseconds that the screen froze', read: ({ since }) => since.frozenMillis },
};

export function exceptionsOf(ending: Ending | undefined): string[] {
  if (ending?.kind !== 'crash') return [];
  return ending.chain.map(({ className, message }) => (message === null ? className : `${className}: ${message}`));
}

function topActivity(): string[] {
  const { top } = activityStack();
  return top ? [typeInfoOf(top).simpleName] : [];
}

function countDialogs(): number {
  return windowStack().showing.filter(({ settings }) => settings.kind === 'dialog').length;
}

function toastShowing(device: Device): string[] {
  const content = toastQueue().shownAt(device.timeline.now)?.request.content;
  if (content === undefined) return [];
  return typeof content === 'string' ? [content] : textsIn(content);
}

function countWaitingToasts(): number {
  const { requests, shown } = toastQueue();
  return requests.filter((request) => request !== shown?.request).length;
}

function rowsOf(query: string): string[] {
  const answer = runSql(query, undefined);
  return 'error' in answer ? [answer.error] : answer.rows.map((cells) => cells.join(', '));
}
