import type { Diagnostic } from '../../lib/diagnostics/diagnostic';
import type { ProjectFiles } from '../../lib/device/files';
import type { Frame } from '../../lib/device/frame';
import type { Ending, LogEntry } from '../../lib/device/report';
import type { RunClock, Update } from '../../lib/device/worker/protocol';
import type { Remark } from '../../lib/device/xray/reader';
import type { Snapshots } from '../../lib/device/xray/snapshots';
import { patchBetween, patched } from '../../lib/worker/patch';
import type { Playback } from '../xray/panel';

/** All that the page knows of a run. */
export interface RunState {
  readonly frame: Frame;
  readonly log: readonly LogEntry[];
  readonly ending?: Ending;
  readonly diagnostics: readonly Diagnostic[];
  /** The files that the diagnostics are about. Absent until the engine has answered once. */
  readonly built?: ProjectFiles;
  /** The last files that compiled. */
  readonly running?: ProjectFiles;
  readonly remarks?: readonly Remark[];
  readonly panels?: Partial<Snapshots>;
  readonly clock?: RunClock;
  readonly playback?: Playback;
  /** The step that a replay is at. */
  readonly cue?: string;
}

/** For a project that was not run when the site was built. */
export const NOT_STARTED: RunState = {
  frame: {
    width: 360,
    height: 640,
    appLabel: '',
    statusBarColor: 0xff000000,
    windows: [],
    isStarting: true,
    responsiveness: 'live',
  },
  log: [],
  diagnostics: [],
};

const LOG_LINES_KEPT = 500;

export function updated(state: RunState, update: Update): RunState {
  const { frame, framePatch, log, ending, remarks, panels, panelPatches = {}, clock, cue, isRewound } = update;
  const earlier = isRewound ? { ...state, log: [], ending: undefined, remarks: undefined } : state;
  // A whole frame is made a patch too, so that the views that look the same are not drawn again.
  const patch = frame ? patchBetween(state.frame, frame) : framePatch;
  return {
    ...earlier,
    frame: patch ? patched(earlier.frame, patch) : earlier.frame,
    log: log.length > 0 ? [...earlier.log, ...log].slice(-LOG_LINES_KEPT) : earlier.log,
    ending: ending ?? earlier.ending,
    remarks: remarks ?? earlier.remarks,
    panels: panels ? { ...patched(earlier.panels, panelPatches), ...panels } : earlier.panels,
    clock: clock ?? earlier.clock,
    cue,
  };
}
