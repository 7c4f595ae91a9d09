import type { RefObject } from 'preact';
import { useRef } from 'preact/hooks';
import type { ProjectFiles } from '../../lib/device/files';
import type { Replay } from '../../lib/device/worker/protocol';
import type { PanelName } from '../../lib/device/xray/snapshots';
import { useVisible } from '../site/use-visible';
import { useXRay, type XRay } from '../xray/use-xray';
import type { RunState } from './run-state';
import { useLiveRun, type RunningPhone } from './use-live-run';
import { useOpenFile, type OpenFile } from './use-open-file';

interface Subject {
  files: ProjectFiles;
  /** Nothing runs while this is false. */
  isLoaded: boolean;
  /** Those of the files that can be opened. */
  openable: ProjectFiles;
  first: RunState;
  firstPath: string;
  firstPanels?: readonly PanelName[];
  firstReplay?: Replay;
}

/** A running phone, its X-ray and its open file, wherever the files come from. */
export interface Workbench extends RunningPhone {
  readonly root: RefObject<HTMLDivElement>;
  readonly isVisible: boolean;
  readonly openFile: OpenFile;
  readonly xray: XRay;
}

export function useWorkbench(subject: Subject): Workbench {
  const { files, isLoaded, openable, first, firstPath, firstPanels = [], firstReplay } = subject;
  const root = useRef<HTMLDivElement>(null);
  const isVisible = useVisible(root);
  const phone = useLiveRun(first, isLoaded ? files : undefined, isVisible, firstReplay);
  const openFile = useOpenFile(firstPath, openable);
  const xray = useXRay(firstPanels, { files, run: phone.run, onReveal: openFile.reveal });
  return { ...phone, root, isVisible, openFile, xray };
}
