import type { ComponentChildren, VNode } from 'preact';
import type { ProjectFiles } from '../../lib/device/files';
import type { Example } from '../../lib/project/example';
import { IconButton } from '../site/Icon';
import { EditorPane } from './EditorPane';
import { FileTabs } from './FileTabs';
import type { RunState } from './run-state';
import type { Edits } from './use-edits';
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

/** An example's tabs, editor and console. */
export function CodePane({ example, edits, isInSight, ...pane }: Props): VNode {
  const { state, openFile } = pane;
  const bar = (
    <>
      <FileTabs
        texts={edits.texts}
        original={example.texts}
        diagnostics={state.diagnostics}
        open={openFile.path}
        onOpen={openFile.open}
      />
      {edits.isEdited && <span class="edited-badge">Edited</span>}
      {edits.undo && <IconButton icon="undo" label="Undo" onClick={edits.undo} />}
      {edits.isEdited && <IconButton icon="restart" label="Reset" onClick={() => edits.replace(example.texts)} />}
    </>
  );

  return (
    <EditorPane
      {...pane}
      bar={bar}
      role="tabpanel"
      alert={edits.storageProblem}
      wantsEditor={edits.isEdited || (isInSight && state.built !== undefined)}
      onEdit={edits.edit}
      onAddImports={(texts) => edits.replace({ ...edits.texts, ...texts })}
    />
  );
}
