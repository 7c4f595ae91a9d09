import { useContext, useLayoutEffect, useReducer, useRef } from 'preact/hooks';
import { PhoneContext } from './context';

/**
 * How many times `place` has changed since it last stayed for `restMillis`. The component is drawn again when it
 * comes to rest, which is not before the latest frame is due.
 */
export function useMoves(place: string | number, restMillis: number): number {
  const due = useContext(PhoneContext).frameDue?.();
  const motion = useRef({ place, moves: 0, movedAt: 0 }).current;
  const [rests, redraw] = useReducer((count: number, _: void) => count + 1, 0);
  if (place !== motion.place) {
    motion.place = place;
    motion.moves++;
    motion.movedAt = due ?? performance.now();
  }

  const isMoving = motion.moves > 0;
  useLayoutEffect(() => {
    if (!isMoving) return;
    let timer = setTimeout(check, restMillis);
    function check(): void {
      const left = motion.movedAt + restMillis - performance.now();
      if (left > 0) {
        timer = setTimeout(check, left);
        return;
      }
      motion.moves = 0;
      redraw();
    }
    return () => clearTimeout(timer);
  }, [isMoving, rests]);

  return motion.moves;
}
