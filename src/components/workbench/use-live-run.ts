import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { ProjectFiles } from '../../lib/device/files';
import type { Replay } from '../../lib/device/worker/protocol';
import { LiveRun, type RunState } from './live-run';
import { RunFeed, SETTLED, useRunState } from './run-feed';

const TYPING_PAUSE = 450;

export interface RunningPhone {
  /** Its picture, panels and clock may be behind. Whatever shows those follows the `feed`. */
  readonly state: RunState;
  readonly feed: RunFeed;
  readonly run: LiveRun;
  /** Restarts the app, with any edit made in the same breath, and plays this on it. */
  replay(replay: Replay): void;
}

/** Keeps a phone running `files`. */
export function useLiveRun(
  first: RunState,
  files: ProjectFiles | undefined,
  isVisible: boolean,
  firstReplay?: Replay,
): RunningPhone {
  const feed = useMemo(() => new RunFeed(first), []);
  const state = useRunState(feed, SETTLED);
  const [wanted, setWanted] = useState(firstReplay);
  const run = useMemo(() => new LiveRun(first, feed.publish), []);

  const cancelLaunch = useLaunches(files, (latest) => run.launch(latest));
  useEffect(() => {
    if (!wanted || !files) return;
    cancelLaunch();
    run.launch(files, wanted);
    setWanted(undefined);
  }, [wanted, files]);
  useEffect(() => run.setHidden(!isVisible), [isVisible]);
  useEffect(() => () => run.close(), []);

  return { state, feed, run, replay: setWanted };
}

/**
 * Launches `files` at once the first time, and after that whenever the learner pauses.
 * Returns the function that calls off a launch that is due.
 */
export function useLaunches(files: ProjectFiles | undefined, launch: (files: ProjectFiles) => void): () => void {
  const timer = useRef<number>();
  const cancel = (): void => clearTimeout(timer.current);

  useEffect(() => {
    if (!files) return;
    timer.current = window.setTimeout(() => launch(files), timer.current === undefined ? 0 : TYPING_PAUSE);
    return cancel;
  }, [files]);

  return cancel;
}
