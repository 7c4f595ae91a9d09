import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { ViewFrame } from '../../lib/device/frame';
import { cssBox, cssColor, px } from './css';

/** Less than the time for which the bar lingers before it fades. Starting an animation in every frame is slow. */
const MILLIS_BETWEEN_RESTARTS = 300;

interface Props {
  view: ViewFrame;
  bar: NonNullable<ViewFrame['scrollBar']>;
}

/** A new key, while the content moves, starts the fading animation again. */
export function ScrollBar({ view: { scroll, travel = 0, children }, bar }: Props): VNode {
  const shown = useRef({ offset: '', since: -Infinity }).current;
  const offset = [bar.top, scroll?.x, scroll?.y, (children?.[0]?.top ?? 0) - travel].join();
  const now = performance.now();
  if (offset !== shown.offset && now - shown.since > MILLIS_BETWEEN_RESTARTS) shown.since = now;
  shown.offset = offset;

  const style = { ...cssBox({ ...bar, top: 0 }), translate: `0 ${px(bar.top)}`, background: cssColor(bar.color) };
  return <div key={shown.since} class="scroll-bar" style={style} />;
}
