import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { PanelName } from '../../lib/device/xray/snapshots';
import { isError } from '../../lib/diagnostics/diagnostic';
import type { ProjectFiles } from '../../lib/device/files';
import { projectFiles, type Example } from '../../lib/project/example';
import type { PhoneHost } from '../phone/context';
import { Phone } from '../phone/Phone';
import { useVisible } from '../site/use-visible';
import { PanelFrame } from '../xray/PanelFrame';
import { useFullScreen } from '../xray/use-full-screen';
import { useXRay } from '../xray/use-xray';
import { XRayBar } from '../xray/XRayBar';
import { onBenchRequest } from './bench-requests';
import { CodePane } from './CodePane';
import type { RunState } from './live-run';
import { Remarks } from './Remarks';
import { useEdits, type Edits } from './use-edits';
import { useLiveRun } from './use-live-run';
import { useOpenFile } from './use-open-file';
import './workbench.css';

/** What a workbench lends to something shown with it, such as an exercise's checks. */
export interface Bench {
  readonly edits: Edits;
  readonly files: ProjectFiles;
  /** Restarts the app and plays a case's steps on it. */
  play(steps: readonly string[]): void;
}

export interface WorkbenchProps {
  example: Example;
  /** The run as it was when the site was built, which shows until the live one takes over. */
  first: RunState;
  firstPath: string;
  firstPanels?: readonly PanelName[];
  /** The first file, coloured at build time, which shows until the editor has loaded. */
  children?: ComponentChildren;
  /** Goes under the code, beside the phone. */
  underCode?: (bench: Bench) => ComponentChildren;
  /** Goes under both. */
  footer?: (bench: Bench) => ComponentChildren;
}

export default function LiveWorkbench(props: WorkbenchProps): VNode {
  const { example, first, firstPath, firstPanels = [], children, underCode, footer } = props;
  const root = useRef<HTMLDivElement>(null);
  const fullScreen = useFullScreen(root);
  const isVisible = useVisible(root);
  const edits = useEdits(example);
  const files = useMemo(() => projectFiles(edits.texts, example.pictures), [edits.texts]);
  const { state, run, replay } = useLiveRun(first, edits.isLoaded ? files : undefined, isVisible);
  const openFile = useOpenFile(firstPath, edits.texts);

  const host = useMemo<PhoneHost>(
    () => ({ send: (step) => run.send(step), isTyping: () => run.isTyping(), pictures: example.pictures }),
    [],
  );

  const xray = useXRay(firstPanels, { state, files, run, onReveal: openFile.reveal });
  const faults = (state.remarks ?? []).filter(({ tone }) => tone === 'fault');
  const problems = state.diagnostics.filter(isError).length + faults.length + (state.ending ? 1 : 0);

  function play(steps: readonly string[]): void {
    root.current?.querySelector('.phone')?.scrollIntoView({ block: 'nearest' });
    replay({ steps: steps.join('\n') });
  }
  const bench: Bench = { edits, files, play };

  useEffect(() => {
    if (!edits.isLoaded) return;
    return onBenchRequest(example.name, ({ texts, place, steps }) => {
      if (texts) edits.replace({ ...example.texts, ...texts });
      if (place) openFile.reveal(place, false);
      if (steps) replay({ steps: steps.join('\n') });
    });
  }, [edits]);

  return (
    <div class="workbench-stage" ref={root}>
      <div
        class="workbench"
        style={{ zoom: fullScreen.zoom }}
        data-landscape={state.frame.width > state.frame.height}
        data-xray={xray.shown.length > 0}
      >
        <div class="workbench-xray">
          <XRayBar
            panels={xray.panels}
            fullScreen={fullScreen}
            problems={problems}
            onShowCode={openFile.scrollToPane}
          />
          {xray.shown.map((panel) => (
            <PanelFrame key={panel.name} panel={panel} isLatest={panel.name === xray.panels.latest} />
          ))}
        </div>
        <CodePane
          example={example}
          edits={edits}
          files={files}
          state={state}
          openFile={openFile}
          isInSight={isVisible}
          remarks={<Remarks remarks={state.remarks ?? []} onReveal={openFile.reveal} onRewind={xray.showEvent} />}
        >
          <div hidden={openFile.path !== firstPath || edits.isEdited}>{children}</div>
        </CodePane>
        {underCode?.(bench)}
        <Phone
          frame={state.frame}
          ending={state.ending}
          host={host}
          onRestart={() => run.restart()}
          annotations={xray.annotations}
        />
      </div>
      {footer?.(bench)}
    </div>
  );
}
