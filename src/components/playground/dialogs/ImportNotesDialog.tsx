import type { VNode } from 'preact';
import { isError } from '../../../lib/diagnostics/diagnostic';
import { textAt, type Note, type Project } from '../../../lib/project/project';
import { unsupportedNotes } from '../../../lib/project/unsupported';
import { PlaceLink, type Reveal } from '../../workbench/PlaceLink';
import type { RunState } from '../../workbench/run-state';
import { counted } from '../../xray/words';
import { Dialog } from './Dialog';

interface Props {
  project: Project;
  notes: readonly Note[];
  state: RunState;
  onReveal: Reveal;
  onClose: () => void;
}

const HEADINGS: Record<Note['kind'], string> = {
  unsupported: 'Not supported: the app stops only if it needs one of these',
  repaired: 'Repaired',
  skipped: 'Skipped',
};
const MOST_PLACES = 8;

/** What an import left out or changed, with what its first build found. */
export function ImportNotesDialog({ project, notes, state, onReveal, onClose }: Props): VNode {
  const all = [...notes, ...unsupportedNotes(state.diagnostics)];

  function placeOf({ kind, path, line = 1 }: Note): VNode {
    if (kind === 'skipped' || textAt(project.files, path) === undefined) return <code>{path}</code>;
    function reveal(): void {
      onClose();
      onReveal({ path, line });
    }
    return <PlaceLink place={{ path, line }} onReveal={reveal} />;
  }

  function section(kind: Note['kind']): VNode | null {
    const byMessage = Map.groupBy(
      all.filter((note) => note.kind === kind),
      ({ message }) => message,
    );
    if (byMessage.size === 0) return null;
    return (
      <div class="import-notes" key={kind}>
        <h3>{HEADINGS[kind]}</h3>
        <ul>
          {[...byMessage].map(([message, alike]) => (
            <li key={message}>
              {message} {alike.slice(0, MOST_PLACES).map(placeOf)}
              {alike.length > MOST_PLACES && `and ${alike.length - MOST_PLACES} more`}
            </li>
          ))}
        </ul>
      </div>
    );
  }

  return (
    <Dialog title={`Imported ${project.name}`} action="Continue" isNotice onSubmit={onClose} onClose={onClose}>
      <p role="status">
        It has {counted(Object.keys(project.files).length, 'file')}. {outcomeOf(state)}
      </p>
      {(Object.keys(HEADINGS) as Note['kind'][]).map(section)}
    </Dialog>
  );
}

function outcomeOf({ built, diagnostics, ending }: RunState): string {
  if (!built) return 'Building…';
  const errors = diagnostics.filter(isError).length;
  if (errors > 0) return `The build found ${counted(errors, 'error')}: see under the editor.`;
  return ending ? 'It builds, but has stopped. Logcat says why.' : 'It builds, and is running.';
}
