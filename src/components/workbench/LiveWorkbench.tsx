import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { PanelName } from '../../lib/device/xray/snapshots';
import { isError } from '../../lib/diagnostics/diagnostic';
import { projectFiles, type Example } from '../../lib/project/example';
import type { PhoneHost } from '../phone/context';
import { Phone } from '../phone/Phone';
import { useVisible } from '../site/use-visible';
import { PanelFrame } from '../xray/PanelFrame';
import { useFullScreen } from '../xray/use-full-screen';
import { useXRay } from '../xray/use-xray';
import { XRayBar } from '../xray/XRayBar';
import { CodePane } from './CodePane';
import type { RunState } from './live-run';
import { Remarks } from './Remarks';
import { useEdits } from './use-edits';
import { useLiveRun } from './use-live-run';
import { useOpenFile } from './use-open-file';
import { onVariantRequest } from './variant-requests';
import './workbench.css';

interface Props {
  example: Example;
  /** The run as it was when the site was built, which shows until the live one takes over. */
  first: RunState;
  firstPath: string;
  firstPanels?: readonly PanelName[];
  /** The first file, coloured at build time, which shows until the editor has loaded. */
  children?: ComponentChildren;
}

export default function LiveWorkbench({ example, first, firstPath, firstPanels = [], children }: Props): VNode {
  const root = useRef<HTMLDivElement>(null);
  const fullScreen = useFullScreen(root);
  const isVisible = useVisible(root);
  const edits = useEdits(example);
  const files = useMemo(() => projectFiles(edits.texts, example.pictures), [edits.texts]);
  const [state, run] = useLiveRun(first, edits.isLoaded ? files : undefined, isVisible);
  const openFile = useOpenFile(firstPath, edits.texts);

  const host = useMemo<PhoneHost>(
    () => ({ send: (step) => run.send(step), isTyping: () => run.isTyping(), pictures: example.pictures }),
    [],
  );

  const xray = useXRay(firstPanels, { state, files, run, onReveal: openFile.reveal });
  const faults = (state.remarks ?? []).filter(({ tone }) => tone === 'fault');
  const problems = state.diagnostics.filter(isError).length + faults.length + (state.ending ? 1 : 0);

  useEffect(() => {
    if (!edits.isLoaded) return;
    return onVariantRequest(example.name, (variant) => {
      edits.replace({ ...example.texts, ...variant.texts });
      openFile.reveal(variant, false);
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
        <Phone
          frame={state.frame}
          ending={state.ending}
          host={host}
          onRestart={() => run.restart()}
          annotations={xray.annotations}
        />
      </div>
    </div>
  );
}
