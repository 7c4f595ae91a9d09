import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Ripple, ViewFrame } from '../../lib/device/frame';
import { cssClip, cssColor, px } from './css';

/** Spreads from the finger while the view is pressed, and stays long enough to fade after it. */
export function RippleView({ view }: { view: ViewFrame }): VNode | null {
  const press = useRef<{ count: number; isDown: boolean; ripple?: Ripple }>({ count: 0, isDown: false }).current;
  if (view.ripple && !press.isDown) {
    press.count++;
    press.ripple = view.ripple;
  }
  press.isDown = view.ripple !== undefined;
  if (!press.ripple) return null;

  const radius = Math.hypot(view.width, view.height);
  const style = {
    left: px(press.ripple.x - radius),
    top: px(press.ripple.y - radius),
    width: px(2 * radius),
    height: px(2 * radius),
    background: cssColor(press.ripple.color),
  };
  const outline = view.clip && view.cornerRadius ? cssClip(view.clip, view.cornerRadius) : undefined;
  return (
    <div key={press.count} class="ripple" style={outline} data-pressed={press.isDown} data-role={view.semantics?.role}>
      <div style={style} />
    </div>
  );
}
