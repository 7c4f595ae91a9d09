import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ProjectFiles } from '../../lib/device/files';
import type { Example } from '../../lib/project/example';
import { withImport } from '../../lib/project/imports';
import { IconButton } from '../site/Icon';
import { useLazy } from '../site/use-lazy';
import { Console } from './Console';
import { FileTabs } from './FileTabs';
import { Problems } from './Problems';
import type { RunState } from './run-state';
import type { Edits } from './use-edits';
import { useMissingImports } from './use-missing-imports';
import type { OpenFile } from './use-open-file';

interface Props {
  example: Example;
  edits: Edits;
  /** The edited texts, with the example's pictures. */
  files: ProjectFiles;
  state: RunState;
  openFile: OpenFile;
  isInSight: boolean;
  /** Goes between the editor and the console. */
  remarks?: ComponentChildren;
  /** Shows until the editor has loaded. */
  children?: ComponentChildren;
}

const loadEditor = (): Promise<typeof import('./editor/Editor')> => import('./editor/Editor');

/** A project's tabs, editor and console. */
export function CodePane({ example, edits, files, state, openFile, isInSight, remarks, children }: Props): VNode {
  const { pane, path, revealed, open, reveal } = openFile;
  const missingImports = useMissingImports(state);
  const isStale = state.built !== files;
  const [isTouched, setTouched] = useState(false);
  const editor = useLazy(loadEditor, isTouched || edits.isEdited || (isInSight && state.built !== undefined));

  function addImports(): void {
    const texts = { ...edits.texts };
    for (const missing of missingImports) texts[missing.path] = withImport(texts[missing.path], missing.candidates[0]);
    edits.replace(texts);
  }

  return (
    <div class="workbench-code" ref={pane} onPointerEnter={() => setTouched(true)} onFocusIn={() => setTouched(true)}>
      <div class="workbench-bar">
        <FileTabs
          texts={edits.texts}
          original={example.texts}
          diagnostics={state.diagnostics}
          open={path}
          onOpen={open}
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
          children
        )}
      </div>
      {remarks}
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
  );
}
