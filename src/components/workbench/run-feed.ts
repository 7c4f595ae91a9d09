// Hands a run's state to the parts of a workbench. Each draws again only when something that it shows has changed.
import { useLayoutEffect, useReducer } from 'preact/hooks';
import type { RunState } from './run-state';

/** What a part shows, as values that are compared by identity. */
export type Interest = (state: RunState) => readonly unknown[];

type Listener = (earlier: RunState, later: RunState) => void;

export class RunFeed {
  private readonly listeners = new Set<Listener>();

  constructor(public state: RunState) {}

  readonly publish = (state: RunState): void => {
    const earlier = this.state;
    this.state = state;
    for (const listener of this.listeners) listener(earlier, state);
  };

  /** Returns the function that ends the listening. */
  listen(listener: Listener): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }
}

export function useRunState(feed: RunFeed, interest: Interest): RunState {
  const [, redraw] = useReducer((draws: number, _: void) => draws + 1, 0);
  useLayoutEffect(
    () =>
      feed.listen((earlier, later) => {
        const shown = interest(earlier);
        if (interest(later).some((value, index) => value !== shown[index])) redraw();
      }),
    [feed, interest],
  );
  return feed.state;
}

/** All but what changes in every frame of a scroll. */
export const SETTLED: Interest = ({ frame, log, ending, diagnostics, built, running, remarks, playback, cue }) => [
  ...[frame.width, frame.height, frame.isStarting],
  ...[log, ending, diagnostics, built, running, remarks, playback, cue],
];

export const PANELS: Interest = ({ panels, clock }) => [panels, clock];

export const SCREEN: Interest = ({ frame }) => [frame];
