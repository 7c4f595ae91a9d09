import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Drawing, ViewFrame } from '../../lib/device/frame';
import { cssBox, px } from './css';
import { PictureView } from './PictureView';

interface Props {
  list: ViewFrame;
  children: ComponentChildren;
}

interface Slot {
  readonly drawing: Drawing;
  readonly element: VNode;
}

/** All that moves when a list scrolls: its rows, and under them its dividers and selector. */
export function ListRows({ list: { travel = 0, drawings = [] }, children }: Props): VNode {
  const slots = useRef<readonly (Slot | undefined)[]>([]);
  slots.current = refilled(slots.current, drawings);
  return (
    <div class="list-rows" style={{ translate: `0 ${px(-travel)}` }}>
      <div>{slots.current.map((slot) => slot?.element)}</div>
      {children}
    </div>
  );
}

/** Dividers are recycled too: one that comes takes the element of one that has gone, and the rest are not touched. */
function refilled(slots: readonly (Slot | undefined)[], drawings: readonly Drawing[]): (Slot | undefined)[] {
  const newcomers = drawings.filter((drawing) => !slots.some((slot) => slot?.drawing === drawing)).map(slotFor);
  const kept = slots.map((slot) => (slot && drawings.includes(slot.drawing) ? slot : newcomers.shift()));
  return [...kept, ...newcomers];
}

function slotFor(drawing: Drawing): Slot {
  return { drawing, element: <PictureView picture={drawing.picture} style={cssBox(drawing)} /> };
}
