import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Diagnostic } from '../../../lib/diagnostics/diagnostic';
import type { ProjectFiles } from '../../../lib/device/files';
import { textAt } from '../../../lib/project/project';
import '../../code/code.css';
import type { LinePlace } from '../PlaceLink';
import type { MissingImport } from '../use-missing-imports';
import './editor.css';
import { ProjectEditor } from './project-editor';

interface Props {
  files: ProjectFiles;
  path: string;
  /** Absent while they are about an older text. The underlines then stay, and move with the edits. */
  diagnostics: readonly Diagnostic[] | undefined;
  missingImports: readonly MissingImport[];
  revealed: (LinePlace & { focus: boolean }) | undefined;
  onEdit: (path: string, text: string) => void;
  onAddImports: () => void;
}

export function Editor(props: Props): VNode {
  const { files, path, diagnostics, missingImports, revealed } = props;
  const text = textAt(files, path);
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<ProjectEditor>();
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    editor.current = new ProjectEditor(parent.current as HTMLElement, {
      files: () => latest.current.files,
      onEdit: (editedPath, text) => latest.current.onEdit(editedPath, text),
      addImports: () => latest.current.onAddImports(),
    });
    return () => editor.current?.destroy();
  }, []);

  // It stays while a picture is open, and so keeps each file's history.
  useLayoutEffect(() => {
    if (text !== undefined) editor.current?.show(path, text);
  }, [path, files]);

  useLayoutEffect(() => {
    if (diagnostics) editor.current?.underline(diagnostics, missingImports);
  }, [path, diagnostics, missingImports]);

  useLayoutEffect(() => {
    if (revealed?.path === path) editor.current?.reveal(revealed.line, revealed.focus);
  }, [revealed]);

  return <div ref={parent} hidden={text === undefined} />;
}
