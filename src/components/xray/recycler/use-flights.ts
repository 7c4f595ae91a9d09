import { useLayoutEffect, useMemo, useReducer } from 'preact/hooks';
import type { RowMove } from '../../../lib/device/xray/snapshots';
import { Flights, type DrawnCard } from './flights';
import type { Scene } from './geometry';

/** The scene's cards as they should be drawn now. It asks for another render as long as one is flying. */
export function useFlights(
  scene: Scene,
  moves: readonly RowMove[],
  { speed, isRush }: { speed: number; isRush: boolean },
): readonly DrawnCard[] {
  const isMotionReduced = useMemo(() => matchMedia('(prefers-reduced-motion: reduce)'), []).matches;
  // Slow motion slows the flights too, though less, or they would never land.
  const pace = Math.sqrt(speed);
  const flights = useMemo(() => new Flights(), [pace]);
  const now = performance.now() * pace;
  const [, redraw] = useReducer((frames: number, _time: number) => frames + 1, 0);

  useMemo(() => {
    const discarded = new Set(moves.filter(({ kind }) => kind === 'discard').map(({ row }) => row));
    if (!isMotionReduced) flights.follow(scene, discarded, now);
  }, [scene, flights, isMotionReduced]);
  if (isRush) flights.land();

  const cards = isMotionReduced ? scene.cards : flights.cardsAt(now);
  useLayoutEffect(() => {
    if (isMotionReduced || !flights.isBusy) return;
    const request = requestAnimationFrame(redraw);
    return () => cancelAnimationFrame(request);
  });
  return cards;
}
