import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ProjectFiles } from '../../../lib/device/files';
import { addFile, type FileKind } from '../../../lib/project/files/add';
import type { Deed } from '../files/use-file-actions';
import { Dialog } from './Dialog';
import { NameField } from './NameField';

interface Props {
  files: ProjectFiles;
  onAdd: (deed: Deed) => void;
  onClose: () => void;
}

const KINDS: Record<FileKind, { readonly label: string; readonly example: string }> = {
  class: { label: 'Class', example: 'BookAdapter' },
  activity: { label: 'Activity', example: 'DetailActivity' },
  layout: { label: 'Layout', example: 'row_book' },
  drawable: { label: 'Drawable', example: 'circle' },
  menu: { label: 'Menu', example: 'menu_main' },
  values: { label: 'Values', example: 'colors' },
  path: { label: 'Any path', example: 'assets/books.txt' },
};

export function NewFileDialog({ files, onAdd, onClose }: Props): VNode {
  const [kind, setKind] = useState<FileKind>('class');
  const [name, setName] = useState('');
  const [error, setError] = useState<string>();

  function add(): void {
    const added = addFile(files, kind, name);
    if (added.kind === 'refused') return setError(added.message);
    onAdd({ ...added, verb: 'add', report: `Added ${added.path}.` });
    onClose();
  }

  return (
    <Dialog title="Add a file" action="Add" error={error} onSubmit={add} onClose={onClose}>
      <fieldset class="dialog-choices">
        <legend>Kind</legend>
        {Object.entries(KINDS).map(([each, { label }]) => (
          <label key={each}>
            <input type="radio" name="kind" checked={each === kind} onChange={() => setKind(each as FileKind)} />
            {label}
          </label>
        ))}
      </fieldset>
      <NameField value={name} placeholder={`Such as ${KINDS[kind].example}`} onInput={setName} />
    </Dialog>
  );
}
