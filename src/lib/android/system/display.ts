import { perRun } from '../../java/runtime/core/machine';

const SHORT_SIDE = 360;
const LONG_SIDE = 640;

/** The app's part of the screen, in px. */
export class Display {
  isLandscape = false;

  get width(): number {
    return this.isLandscape ? LONG_SIDE : SHORT_SIDE;
  }

  get height(): number {
    return this.isLandscape ? SHORT_SIDE : LONG_SIDE;
  }
}

export const display = perRun(() => new Display());
