// Turns the mouse, a finger and the wheel into the phone's input steps.
import type { HTMLAttributes } from 'preact';
import { useRef } from 'preact/hooks';
import type { Frame } from '../../lib/device/frame';
import type { InputStep } from '../../lib/device/input';
import { isTextInput } from './semantics';

const WHEEL_LINE = 24;
/** The page stands still while the wheel turns over a list, so the phone's place need not be asked for each time. */
const MILLIS_PER_MEASUREMENT = 100;

export function usePointerInput(frame: Frame, send: (step: InputStep) => void): HTMLAttributes<HTMLDivElement> {
  const finger = useRef<number | null>(null);
  const wheelRemainder = useRef(0);
  const measured = useRef<{ screen: DOMRect; at: number }>();

  /** The phone is scaled to fit the page. */
  function pointOf(event: MouseEvent): { x: number; y: number } {
    if (!measured.current || event.type !== 'wheel' || event.timeStamp - measured.current.at > MILLIS_PER_MEASUREMENT) {
      measured.current = { screen: (event.currentTarget as HTMLElement).getBoundingClientRect(), at: event.timeStamp };
    }
    const { screen } = measured.current;
    const scale = frame.width / screen.width;
    return {
      x: Math.round((event.clientX - screen.left) * scale),
      y: Math.round((event.clientY - screen.top) * scale),
    };
  }

  function follow(event: PointerEvent, action: 'move' | 'up' | 'cancel'): void {
    if (event.pointerId !== finger.current) return;
    if (action !== 'move') finger.current = null;
    send({ kind: 'touch', action, ...pointOf(event) });
  }

  return {
    onPointerDown(event) {
      if (event.button !== 0 || !event.isPrimary) return;
      finger.current = event.pointerId;
      const captor = isTextInput(event.target) ? (event.target as HTMLElement) : event.currentTarget;
      captor.setPointerCapture(event.pointerId);
      send({ kind: 'touch', action: 'down', ...pointOf(event) });
    },
    onPointerMove: (event) => follow(event, 'move'),
    onPointerUp: (event) => follow(event, 'up'),
    onPointerCancel: (event) => follow(event, 'cancel'),
    onContextMenu(event) {
      // A held finger is a long press on the phone, not a wish for the browser's menu.
      if (finger.current !== null && !isTextInput(event.target)) event.preventDefault();
    },
    onWheel(event) {
      // Over anything that cannot scroll, the wheel belongs to the page.
      if (event.ctrlKey || !(event.target as Element).closest('[data-scrolls]')) return;
      event.preventDefault();
      const unit = [1, WHEEL_LINE, frame.height][event.deltaMode];
      const wanted = event.deltaY * unit + wheelRemainder.current;
      const distance = Math.trunc(wanted);
      wheelRemainder.current = wanted - distance;
      if (distance !== 0) send({ kind: 'wheel', distance, ...pointOf(event) });
    },
    onKeyDown(event) {
      if (event.key === 'Escape') send({ kind: 'press-back' });
    },
  };
}
