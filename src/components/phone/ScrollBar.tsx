import type { VNode } from 'preact';
import type { ViewFrame } from '../../lib/device/frame';
import { cssBox, cssColor, px } from './css';
import { useMoves } from './use-moves';

const REST_MILLIS = 200;

interface Props {
  view: ViewFrame;
  bar: NonNullable<ViewFrame['scrollBar']>;
}

/** It shows while the content moves, and then fades. */
export function ScrollBar({ view: { scroll, travel = 0, children }, bar }: Props): VNode {
  const moves = useMoves(`${bar.top} ${scroll?.x} ${scroll?.y} ${(children?.[0]?.top ?? 0) - travel}`, REST_MILLIS);
  const style = {
    ...cssBox({ ...bar, top: 0 }),
    transform: `translateY(${px(bar.top)})`,
    backgroundColor: cssColor(bar.color),
  };
  return <div class="scroll-bar" data-moving={moves > 0} style={style} />;
}
