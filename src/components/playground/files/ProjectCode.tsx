import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { ProjectFiles } from '../../../lib/device/files';
import { isError } from '../../../lib/diagnostics/diagnostic';
import { baseName } from '../../../lib/diagnostics/source-file';
import { GlyphButton, Icon, IconButton } from '../../site/Icon';
import { EditorPane } from '../../workbench/EditorPane';
import { Remarks } from '../../workbench/Remarks';
import type { Workbench } from '../../workbench/use-workbench';
import { NewFileDialog } from '../dialogs/NewFileDialog';
import { RenameFileDialog } from '../dialogs/RenameFileDialog';
import { FilePreview } from './FilePreview';
import './files.css';
import { FileTree } from './FileTree';
import { MissingThings } from './MissingThings';
import type { Deed, FileActions } from './use-file-actions';
import type { Pictures } from './use-pictures';

interface Props {
  files: ProjectFiles;
  pictures: Pictures;
  workbench: Workbench;
  actions: FileActions;
}

/** The file tree, beside the editor and the console. */
export function ProjectCode({ files, pictures, workbench: { state, openFile, xray }, actions }: Props): VNode {
  const root = useRef<HTMLDivElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  const treeSwitch = useRef<HTMLButtonElement>(null);
  const [isAdding, setAdding] = useState(false);
  const [renamed, setRenamed] = useState<string>();
  const [showsTree, setShowsTree] = useState(false);
  const { path, reveal } = openFile;
  const content = path ? files[path] : undefined;
  const { undo } = actions;

  // The row or the button that had the keyboard may have gone with the deed.
  const hadFocus = root.current?.contains(document.activeElement);
  useLayoutEffect(() => {
    if (!hadFocus || document.activeElement !== document.body) return;
    const heirs = root.current!.querySelectorAll<HTMLElement>('[role="treeitem"][tabindex="0"], .workbench-bar button');
    [...heirs].find((heir) => heir.offsetParent)?.focus({ preventScroll: true });
  });

  async function addChosenPictures(): Promise<void> {
    await actions.addPictures([...picker.current!.files!]);
    picker.current!.value = '';
    uncoverEditor();
  }

  function add(deed: Deed): void {
    actions.perform(deed);
    uncoverEditor();
  }

  function open(chosen: string): void {
    openFile.open(chosen);
    uncoverEditor();
  }

  /** In a narrow window, the tree lies over it. */
  function uncoverEditor(): void {
    if (showsTree) treeSwitch.current!.focus();
    setShowsTree(false);
  }

  const bar = (
    <>
      <button
        type="button"
        ref={treeSwitch}
        class="quiet-button tree-switch"
        aria-expanded={showsTree}
        onClick={() => setShowsTree(!showsTree)}
      >
        <Icon name="folder" />
        Files
      </button>
      <p class="open-path" title={path}>
        {baseName(path)}
      </p>
      {undo && <IconButton icon="undo" label={`Undo ${undo.verb}`} onClick={undo.run} />}
      {path && <GlyphButton icon="pencil" label="Rename this file" onClick={() => setRenamed(path)} />}
      {path && <GlyphButton icon="bin" label="Delete this file" onClick={() => actions.delete(path)} />}
    </>
  );

  return (
    <div class="workbench-source project-code" ref={root} data-shows-tree={showsTree}>
      <div class="project-files">
        <div class="project-files-bar">
          <span>Files</span>
          <GlyphButton icon="plus" label="Add a file" onClick={() => setAdding(true)} />
          <GlyphButton icon="picture" label="Add a picture" onClick={() => picker.current!.click()} />
          <input
            ref={picker}
            type="file"
            accept="image/png,image/jpeg,image/webp,image/gif,image/bmp"
            multiple
            hidden
            onChange={addChosenPictures}
          />
        </div>
        {path && (
          <FileTree
            paths={Object.keys(files)}
            openPath={path}
            faulty={[...new Set(state.diagnostics.filter(isError).map((diagnostic) => diagnostic.path))]}
            onOpen={open}
            onRename={setRenamed}
            onDelete={actions.delete}
          />
        )}
      </div>
      <EditorPane
        files={files}
        state={state}
        openFile={openFile}
        wantsEditor
        bar={bar}
        role="group"
        remarks={
          <>
            <MissingThings state={state} onCreate={actions.create} onReveal={reveal} />
            <Remarks remarks={state.remarks ?? []} onReveal={reveal} onRewind={xray.showEvent} />
          </>
        }
        onEdit={(edited, text) => actions.edit({ [edited]: text })}
        onAddImports={actions.edit}
      >
        {typeof content === 'object' && <FilePreview path={path} bytes={content} address={pictures[path]} />}
        {content === undefined && (
          <div class="file-preview">This project has no files. Add one, or paste some code.</div>
        )}
      </EditorPane>
      {isAdding && <NewFileDialog files={files} onAdd={add} onClose={() => setAdding(false)} />}
      {renamed && (
        <RenameFileDialog
          files={files}
          path={renamed}
          onRename={actions.perform}
          onClose={() => setRenamed(undefined)}
        />
      )}
    </div>
  );
}
