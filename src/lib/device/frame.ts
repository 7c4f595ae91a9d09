import type { Argb } from '../android/frame/picture';
import type { ViewFrame, WindowFrame } from '../android/frame/view-frame';

export type * from '../android/frame/picture';
export type * from '../android/frame/view-frame';

/** All that the phone shows at one moment. */
export interface Frame {
  /** Of the app's part of the screen: 360 × 640, or the reverse. */
  readonly width: number;
  readonly height: number;
  readonly appLabel: string;
  readonly statusBarColor: Argb;
  /** From the bottom up. None once the app has closed. */
  readonly windows: readonly WindowFrame[];
  /** The app has no window yet because its first activity has not drawn, and not because it has closed. */
  readonly isStarting: boolean;
  readonly toast?: ToastFrame;
  /** `frozen` while the main thread is blocked; `not-responding` once input has waited too long for it. */
  readonly responsiveness: 'live' | 'frozen' | 'not-responding';
}

export interface ToastFrame {
  /** Differs for each toast that comes on screen. */
  readonly key: number;
  /** A custom toast's view has its box on the screen. */
  readonly content: string | ViewFrame;
}
