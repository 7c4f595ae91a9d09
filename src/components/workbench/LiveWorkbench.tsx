import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import type { ProjectFiles } from '../../lib/device/files';
import type { Replay } from '../../lib/device/worker/protocol';
import type { PanelName } from '../../lib/device/xray/snapshots';
import { exampleTitle, projectFiles, type Example } from '../../lib/project/example';
import { onBenchRequest } from './bench-requests';
import { CodePane } from './CodePane';
import type { RunState } from './live-run';
import { Remarks } from './Remarks';
import { Stage } from './Stage';
import { TakeAway } from './TakeAway';
import { useEdits, type Edits } from './use-edits';
import { useWorkbench } from './use-workbench';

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
  firstReplay?: Replay;
  /** It is in a frame on somebody else's page, so its edits are not saved. */
  isEmbedded?: boolean;
  /** The first file, coloured at build time, which shows until the editor has loaded. */
  children?: ComponentChildren;
  /** Goes under the code, beside the phone. */
  underCode?: (bench: Bench) => ComponentChildren;
  /** Goes under both. */
  footer?: (bench: Bench) => ComponentChildren;
}

export default function LiveWorkbench(props: WorkbenchProps): VNode {
  const { example, first, firstPath, firstPanels, firstReplay, isEmbedded, children, underCode, footer } = props;
  const edits = useEdits(example, { isSaved: !isEmbedded });
  const { texts, isLoaded } = edits;
  const files = useMemo(() => projectFiles(texts, example.pictures), [texts]);
  const workbench = useWorkbench({ files, isLoaded, openable: texts, first, firstPath, firstPanels, firstReplay });
  const { root, state, replay, isVisible, openFile, xray } = workbench;
  const name = isEmbedded ? example.name : exampleTitle(example.name);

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
    <Stage workbench={workbench} pictures={example.pictures} footer={footer?.(bench)}>
      <div class="workbench-source">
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
        <TakeAway project={{ name, files, openPath: openFile.path }} isFramed={isEmbedded} />
      </div>
      {underCode?.(bench)}
    </Stage>
  );
}
