import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ProjectFiles } from '../../lib/device/files';
import { withImport } from '../../lib/project/imports';
import { textAt } from '../../lib/project/project';
import type { Texts } from '../../lib/project/saved-edits';
import { useLazy } from '../site/use-lazy';
import { Console } from './Console';
import { Problems } from './Problems';
import type { RunState } from './run-state';
import { useMissingImports } from './use-missing-imports';
import type { OpenFile } from './use-open-file';

interface Props {
  files: ProjectFiles;
  state: RunState;
  openFile: OpenFile;
  /** Load the editor without waiting for the pointer or the keyboard to come. */
  wantsEditor: boolean;
  /** Goes above the editor. */
  bar: ComponentChildren;
  /** The editor is a tab panel if the bar has tabs. */
  role: 'tabpanel' | 'group';
  alert?: string;
  /** Goes between the editor and the console. */
  remarks?: ComponentChildren;
  /** Shows until the editor has loaded, and for a file that is not text. */
  children?: ComponentChildren;
  onEdit: (path: string, text: string) => void;
  /** Takes the files that have changed. */
  onAddImports: (texts: Texts) => void;
}

const loadEditor = (): Promise<typeof import('./editor/Editor')> => import('./editor/Editor');

/** A project's editor and console. */
export function EditorPane(props: Props): VNode {
  const { files, state, openFile, wantsEditor, bar, role, alert, remarks, children, onEdit, onAddImports } = props;
  const { pane, path, revealed, reveal } = openFile;
  const missingImports = useMissingImports(state);
  const isStale = state.built !== files;
  const [isTouched, setTouched] = useState(false);
  const editor = useLazy(loadEditor, isTouched || wantsEditor);
  const isText = textAt(files, path) !== undefined;

  function addImports(): void {
    const texts: Record<string, string> = {};
    for (const missing of missingImports) {
      const text = textAt(texts, missing.path) ?? textAt(files, missing.path);
      if (text !== undefined) texts[missing.path] = withImport(text, missing.candidates[0]);
    }
    onAddImports(texts);
  }

  return (
    <div class="workbench-code" ref={pane} onPointerEnter={() => setTouched(true)} onFocusIn={() => setTouched(true)}>
      <div class="workbench-bar">{bar}</div>
      {(alert || editor.failed) && (
        <p class="workbench-alert" role="alert">
          {alert ?? 'The editor could not be loaded. Check your connection, then reload the page.'}
        </p>
      )}
      <div class="workbench-editor" role={role} aria-label={path}>
        {editor.module && (
          <editor.module.Editor
            files={files}
            path={path}
            diagnostics={isStale ? undefined : state.diagnostics}
            missingImports={missingImports}
            revealed={revealed}
            onEdit={onEdit}
            onAddImports={addImports}
          />
        )}
        {!(editor.module && isText) && children}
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
