import { useEffect, useMemo } from 'preact/hooks';
import type { ProjectFiles } from '../../lib/device/files';
import type { RunClock } from '../../lib/device/worker/protocol';
import type { PanelName } from '../../lib/device/xray/snapshots';
import type { Annotations } from '../phone/context';
import type { LiveRun } from '../workbench/live-run';
import type { Reveal } from '../workbench/PlaceLink';
import type { RunState } from '../workbench/run-state';
import { REAL_TIME, type Playback } from './panel';
import { shownPanels, viewMarker, type ShownPanel } from './shown-panels';
import { usePanels, type Panels } from './use-panels';

export interface XRay {
  readonly panels: Panels;
  /** What the open panels show of this state, beside the phone and on it. */
  show(state: RunState): { readonly shown: readonly ShownPanel[]; readonly annotations: Annotations };
  /** Opens the timeline at an event. */
  showEvent(entry: number): void;
}

interface Subject {
  files: ProjectFiles;
  run: LiveRun;
  onReveal: Reveal;
}

const LAUNCH: RunClock = { now: 0, end: 0 };

/** The X-ray of one phone. */
export function useXRay(firstPanels: readonly PanelName[], { files, run, onReveal }: Subject): XRay {
  const panels = usePanels(firstPanels);
  useEffect(() => run.watch(panels.open), [panels.open]);
  const markView = useMemo(() => viewMarker(panels), [panels.open, panels.modules, panels.picking.picked]);

  return {
    panels,
    show(state) {
      const { frame, clock = LAUNCH, running = files, playback = REAL_TIME } = state;
      const shared = { frame, clock, files: running, playback, run, onReveal, picking: panels.picking };
      const shown = shownPanels(panels, state.panels ?? {}, shared);
      const annotations: Annotations = {
        markView,
        overlay: shown.map(({ overlay }) => overlay),
        status: describe(playback),
        cue: state.cue,
      };
      return { shown, annotations };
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
