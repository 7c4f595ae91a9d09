import type { Frame } from '../../lib/device/frame';
import type { InputStep } from '../../lib/device/input';
import { FRAME_MILLIS } from '../workbench/page-clock';

const FRAMES = 300;
const DISTANCE = 15_360;

/** The steps of each frame of one long scroll that gathers speed and slows again. It is the same on any computer. */
export function standardScroll({ width, height }: Frame): InputStep[][] {
  return Array.from({ length: FRAMES }, (_, frame) => [
    { kind: 'wheel', x: width / 2, y: height / 2, distance: scrolledBy(frame + 1) - scrolledBy(frame) },
    { kind: 'wait', millis: FRAME_MILLIS },
  ]);
}

function scrolledBy(frame: number): number {
  return Math.round((DISTANCE * (1 - Math.cos((Math.PI * frame) / FRAMES))) / 2);
}
