// Puts together what the windows last drew.
import { activityStack } from '../android/app/activity-stack';
import { display } from '../android/system/display';
import { toastQueue } from '../android/system/toast-queue';
import { windowStack } from '../android/system/window-stack';
import type { Frame, ToastFrame } from './frame';

const BLACK = 0xff000000;
/** Far more than fits. */
const LONGEST_TOAST = 1000;

export function captureFrame(time: number): Frame {
  const activities = activityStack();
  const windows = windowStack().pictures();
  return {
    width: display().width,
    height: display().height,
    appLabel: activities.appLabel,
    statusBarColor: activities.filling?.getWindow().getStatusBarColor() ?? BLACK,
    windows,
    isStarting: windows.length === 0 && activities.top !== undefined,
    toast: captureToast(time),
    responsiveness: 'live',
  };
}

export function captureToast(time: number): ToastFrame | undefined {
  const toast = toastQueue().shownAt(time);
  if (!toast) return undefined;
  const { content } = toast.request;
  if (typeof content === 'string') return { key: toast.key, content: content.slice(0, LONGEST_TOAST) };
  const window = windowStack().rootOf(content)?.picture;
  return window && { key: toast.key, content: { ...window.root, left: window.left, top: window.top } };
}

/** A window that has not changed keeps its picture, so pictures are compared by identity. */
export function isSameFrame(first: Frame, second: Frame): boolean {
  return (
    first.width === second.width &&
    first.statusBarColor === second.statusBarColor &&
    first.isStarting === second.isStarting &&
    first.responsiveness === second.responsiveness &&
    JSON.stringify(first.toast) === JSON.stringify(second.toast) &&
    first.windows.length === second.windows.length &&
    first.windows.every((window, index) => window === second.windows[index])
  );
}
