import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { ProjectFiles } from '../../lib/device/files';
import { LiveRun, type RunState } from './live-run';

const TYPING_PAUSE = 450;

/** Keeps a phone running `files`. */
export function useLiveRun(first: RunState, files: ProjectFiles | undefined, isVisible: boolean): [RunState, LiveRun] {
  const [state, setState] = useState(first);
  const run = useMemo(() => new LiveRun(first, setState), []);

  useLaunches(files, (latest) => run.launch(latest));
  useEffect(() => run.setHidden(!isVisible), [isVisible]);
  useEffect(() => () => run.close(), []);

  return [state, run];
}

/** Launches `files` at once the first time, and after that whenever the learner pauses. */
export function useLaunches(files: ProjectFiles | undefined, launch: (files: ProjectFiles) => void): void {
  const hasLaunched = useRef(false);

  useEffect(() => {
    if (!files) return;
    const timer = setTimeout(() => launch(files), hasLaunched.current ? TYPING_PAUSE : 0);
    hasLaunched.current = true;
    return () => clearTimeout(timer);
  }, [files]);
}
