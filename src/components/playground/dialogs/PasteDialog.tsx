import type { VNode } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { baseName } from '../../../lib/diagnostics/source-file';
import { addImports, pasteCode, type Placement } from '../../../lib/project/paste';
import { fileChanges, withFileChanges } from '../../../lib/project/storage/changes';
import type { OpenProject } from '../../../lib/project/storage/open-project';
import { callEngine } from '../../workbench/engine-client';
import type { FileActions } from '../files/use-file-actions';
import { Dialog } from './Dialog';

interface Props {
  project: OpenProject;
  openPath: string;
  actions: FileActions;
  onClose: () => void;
}

const VERBS: Record<Placement['action'], string> = { added: 'Adds', replaced: 'Replaces', merged: 'Goes into' };

export function PasteDialog({ project, openPath, actions, onClose }: Props): VNode {
  const [text, setText] = useState('');
  const [isBusy, setBusy] = useState(false);
  const { files } = project.current;
  const plan = useMemo(() => (text.trim() ? pasteCode(files, text, openPath) : undefined), [text, files]);
  const isCancelled = useRef(false);
  useEffect(() => () => void (isCancelled.current = true), []);

  async function paste(): Promise<void> {
    if (plan?.kind !== 'pasted' || isBusy) return;
    setBusy(true);
    // Without the engine the code still goes in, and the console offers the imports later.
    const pasted = await callEngine((engine) => addImports(plan, engine)).catch(() => plan);
    if (isCancelled.current) return;
    const paths = pasted.placements.map(({ path }) => path);
    actions.perform({
      verb: 'paste',
      files: withFileChanges(project.current.files, fileChanges(files, pasted.files)),
      path: paths[0],
      report: `Pasted into ${paths.map(baseName).join(', ')}.`,
    });
    onClose();
  }

  return (
    <Dialog
      title="Paste from a tutorial"
      action={isBusy ? 'Adding imports…' : 'Put it in the project'}
      error={plan?.kind === 'refused' ? plan.message : undefined}
      onSubmit={paste}
      onClose={onClose}
    >
      <label class="dialog-field">
        Java or XML: a class, a method, a layout, or several at once
        <textarea
          rows={12}
          wrap="off"
          required
          autofocus
          spellcheck={false}
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
        />
      </label>
      <div role="status">
        {plan?.kind === 'pasted' && (
          <ul class="placements">
            {plan.placements.map(({ path, action }) => (
              <li key={path} data-action={action}>
                <strong>{VERBS[action]}</strong> <code>{path}</code>
              </li>
            ))}
          </ul>
        )}
      </div>
      <p class="dialog-hint">Imports are added, and line numbers and curly quotes are cleaned up. You can undo it.</p>
    </Dialog>
  );
}
