import { useEffect } from 'preact/hooks';
import type { ProjectFiles } from '../../lib/device/files';
import type { RunClock } from '../../lib/device/worker/protocol';
import type { PanelName } from '../../lib/device/xray/snapshots';
import type { Annotations } from '../phone/context';
import type { LiveRun } from '../workbench/live-run';
import type { Reveal } from '../workbench/PlaceLink';
import type { RunState } from '../workbench/run-state';
import { REAL_TIME, type Playback } from './panel';
import { shownPanels, type ShownPanel } from './shown-panels';
import { usePanels, type Panels } from './use-panels';

interface Subject {
  state: RunState;
  files: ProjectFiles;
  run: LiveRun;
  onReveal: Reveal;
}

export interface XRay {
  readonly panels: Panels;
  readonly shown: readonly ShownPanel[];
  readonly annotations: Annotations;
  /** Opens the timeline at an event. */
  showEvent(entry: number): void;
}

const LAUNCH: RunClock = { now: 0, end: 0 };

/** The X-ray of one phone. */
export function useXRay(firstPanels: readonly PanelName[], { state, files, run, onReveal }: Subject): XRay {
  const panels = usePanels(firstPanels);
  useEffect(() => run.watch(panels.open), [panels.open]);

  const { frame, clock = LAUNCH, running = files, playback = REAL_TIME } = state;
  const shared = { frame, clock, files: running, playback, run, onReveal, picking: panels.picking };
  const shown = shownPanels(panels, state.panels ?? {}, shared);
  return {
    panels,
    shown,
    annotations: {
      markView: (view) => shown.map(({ markView }) => markView?.(view)),
      overlay: shown.map(({ overlay }) => overlay),
      status: describe(playback),
      cue: state.cue,
    },
    showEvent(entry) {
      panels.setOpen('timeline', true);
      run.rewind({ entry });
    },
  };
}

function describe({ isPaused, speed }: Playback): string | undefined {
  if (isPaused) return 'Paused';
  return speed < 1 ? 'Slow motion' : undefined;
}
