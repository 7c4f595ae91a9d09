import type { CrashCause } from './cause';

export const THREAD_CAUSES: readonly CrashCause[] = [
  {
    pattern: /^CalledFromWrongThreadException: .*Calling: (.+)/,
    text: 'Only the main thread may change views, and the thread “$1” tried to. Notifying an adapter counts too. Put that part inside runOnUiThread.',
    lesson: 'threads',
  },
  {
    pattern: /Can't toast on a thread/,
    text: 'This toast was made on a background thread. Make it and show it inside runOnUiThread.',
    lesson: 'toasts',
    clinic: 'toast-off-main-thread',
  },
  {
    pattern: /Can't create handler inside thread/,
    text: 'A Handler or a dialog was made on a background thread. Use new Handler(Looper.getMainLooper()), and make dialogs inside runOnUiThread.',
    lesson: 'threads',
  },
  {
    pattern: /Only one Looper may be created per thread/,
    text: 'This thread has a Looper already. If Looper.prepare() is there for a toast or a dialog, take it out, and show that inside runOnUiThread.',
    lesson: 'threads',
    clinic: 'toast-off-main-thread',
  },
  {
    pattern: /Cannot execute task/,
    text: 'An AsyncTask runs only once. Make a new one each time.',
    lesson: 'threads',
  },
  {
    pattern: /^IllegalThreadStateException/,
    text: 'A Thread can be started only once. Make a new one each time.',
    lesson: 'threads',
  },
  {
    pattern: /^RejectedExecutionException/,
    text: 'The executor would not take the task. Most often it has been shut down already.',
    lesson: 'threads',
  },
];
