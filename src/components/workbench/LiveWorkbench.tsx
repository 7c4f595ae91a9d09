import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { PanelName } from '../../lib/device/xray/snapshots';
import { byImportance, projectFiles, type Example } from '../../lib/project/example';
import { withImport } from '../../lib/project/imports';
import type { PhoneHost } from '../phone/context';
import { Phone } from '../phone/Phone';
import { IconButton } from '../site/Icon';
import { useLazy } from '../site/use-lazy';
import { useVisible } from '../site/use-visible';
import { PanelFrame } from '../xray/PanelFrame';
import { useFullScreen } from '../xray/use-full-screen';
import { useXRay } from '../xray/use-xray';
import { XRayBar } from '../xray/XRayBar';
import { Console } from './Console';
import { FileTabs } from './FileTabs';
import type { RunState } from './live-run';
import type { LinePlace } from './PlaceLink';
import { Problems } from './Problems';
import { Remarks } from './Remarks';
import { useEdits } from './use-edits';
import { useLiveRun } from './use-live-run';
import { useMissingImports } from './use-missing-imports';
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

const loadEditor = (): Promise<typeof import('./editor/Editor')> => import('./editor/Editor');

export default function LiveWorkbench({ example, first, firstPath, firstPanels = [], children }: Props): VNode {
  const root = useRef<HTMLDivElement>(null);
  const code = useRef<HTMLDivElement>(null);
  const fullScreen = useFullScreen(root);
  const isVisible = useVisible(root);
  const edits = useEdits(example);
  const files = useMemo(() => projectFiles(edits.texts, example.pictures), [edits.texts]);
  const [state, run] = useLiveRun(first, edits.isLoaded ? files : undefined, isVisible);
  const missingImports = useMissingImports(state);
  const isStale = state.built !== files;

  const [chosenPath, setChosenPath] = useState(firstPath);
  const path = chosenPath in edits.texts ? chosenPath : Object.keys(edits.texts).sort(byImportance)[0];
  const [revealed, setRevealed] = useState<LinePlace & { focus: boolean }>();
  const [isCodeTouched, setCodeTouched] = useState(false);
  const needsEditor = isCodeTouched || edits.isEdited || (isVisible && state.built !== undefined);
  const editor = useLazy(loadEditor, needsEditor);

  const host = useMemo<PhoneHost>(
    () => ({ send: (step) => run.send(step), isTyping: () => run.isTyping(), pictures: example.pictures }),
    [],
  );

  const xray = useXRay(firstPanels, { state, run, onReveal: reveal });

  function showCode(): void {
    code.current?.scrollIntoView({ block: 'nearest' });
  }

  function reveal(place: LinePlace, focus = true): void {
    setChosenPath(place.path);
    setRevealed({ ...place, focus });
    if (focus) showCode();
  }

  function addImports(): void {
    const texts = { ...edits.texts };
    for (const missing of missingImports) texts[missing.path] = withImport(texts[missing.path], missing.candidates[0]);
    edits.replace(texts);
  }

  useEffect(() => {
    if (!edits.isLoaded) return;
    return onVariantRequest(example.name, (variant) => {
      edits.replace({ ...example.texts, ...variant.texts });
      reveal(variant, false);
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
          <XRayBar panels={xray.panels} fullScreen={fullScreen} onShowCode={showCode} />
          {xray.shown.map((panel) => (
            <PanelFrame key={panel.name} panel={panel} isLatest={panel.name === xray.panels.latest} />
          ))}
        </div>
        <div
          class="workbench-code"
          ref={code}
          onPointerEnter={() => setCodeTouched(true)}
          onFocusIn={() => setCodeTouched(true)}
        >
          <div class="workbench-bar">
            <FileTabs
              texts={edits.texts}
              original={example.texts}
              diagnostics={state.diagnostics}
              open={path}
              onOpen={setChosenPath}
            />
            {edits.isEdited && <span class="edited-badge">Edited</span>}
            {edits.undo && <IconButton icon="undo" label="Undo" onClick={edits.undo} />}
            {edits.isEdited && <IconButton icon="restart" label="Reset" onClick={() => edits.replace(example.texts)} />}
          </div>
          {(edits.storageProblem || editor.failed) && (
            <p class="workbench-alert" role="alert">
              {edits.storageProblem ?? 'The editor could not be loaded. Check your connection, then reload the page.'}
            </p>
          )}
          <div class="workbench-editor" role="tabpanel" aria-label={path}>
            {editor.module ? (
              <editor.module.Editor
                files={files}
                path={path}
                diagnostics={isStale ? undefined : state.diagnostics}
                missingImports={missingImports}
                revealed={revealed}
                onEdit={edits.edit}
                onAddImports={addImports}
              />
            ) : (
              <div hidden={path !== firstPath || edits.isEdited}>{children}</div>
            )}
          </div>
          <Remarks remarks={state.remarks ?? []} onReveal={reveal} onRewind={xray.showEvent} />
          <Console
            state={state}
            isStale={isStale}
            onReveal={reveal}
            problems={
              <Problems
                diagnostics={state.diagnostics}
                missingImports={missingImports}
                onImport={addImports}
                onReveal={reveal}
              />
            }
          />
        </div>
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
