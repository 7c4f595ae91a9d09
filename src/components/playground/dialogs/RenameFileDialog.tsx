import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ProjectFiles } from '../../../lib/device/files';
import { baseName } from '../../../lib/diagnostics/source-file';
import { renameFile } from '../../../lib/project/files/rename';
import type { Deed } from '../files/use-file-actions';
import { Dialog } from './Dialog';
import { NameField } from './NameField';

interface Props {
  files: ProjectFiles;
  path: string;
  onRename: (deed: Deed) => void;
  onClose: () => void;
}

export function RenameFileDialog({ files, path, onRename, onClose }: Props): VNode {
  const oldName = baseName(path);
  const [name, setName] = useState(oldName);
  const [error, setError] = useState<string>();

  function rename(): void {
    if (!Object.hasOwn(files, path)) return setError('Another tab has renamed or deleted this file.');
    const renamed = renameFile(files, path, name);
    if (renamed.kind === 'refused') return setError(renamed.message);
    const report = `Renamed ${oldName} to ${baseName(renamed.path)}.`;
    if (renamed.path !== path) onRename({ ...renamed, verb: 'rename', report });
    onClose();
  }

  return (
    <Dialog title={`Rename ${oldName}`} action="Rename" error={error} onSubmit={rename} onClose={onClose}>
      <NameField value={name} selected={oldName.split('.')[0].length} onInput={setName} />
      <p class="dialog-hint">A class or a resource gets its new name wherever the project uses it.</p>
    </Dialog>
  );
}
