import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Summary } from '../../../lib/project/storage/database';
import { tidyName } from '../../../lib/project/storage/library';
import { GlyphButton, Icon } from '../../site/Icon';
import type { Projects } from '../use-projects';
import { Dialog } from './Dialog';
import { NameField } from './NameField';

interface Props {
  projects: Projects;
  onNew: () => void;
  onClose: () => void;
}

interface Question {
  readonly kind: 'rename' | 'delete';
  readonly about: Summary;
}

const WHEN = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

export function ProjectsDialog({ projects, onNew, onClose }: Props): VNode {
  const { library, news } = projects;
  const shown = projects.visit!.project;
  const [summaries, setSummaries] = useState<readonly Summary[]>([]);
  const [question, setQuestion] = useState<Question>();
  const [newName, setNewName] = useState('');
  const draft = { id: shown.id, name: shown.current.name, modified: shown.modified, isReadable: true };
  const listed = summaries.some(({ id }) => id === shown.id) ? summaries : [draft, ...summaries];

  const list = (): Promise<void> => library.list().then(setSummaries);
  useEffect(() => void list(), [news]);

  function ask(kind: Question['kind'], about: Summary): void {
    setNewName(about.name);
    setQuestion({ kind, about });
  }

  async function answer({ kind, about: { id } }: Question): Promise<void> {
    setQuestion(undefined);
    if (kind === 'delete') await projects.delete(id);
    else (await library.open(id))?.update({ name: tidyName(newName) });
    await list();
    if (kind === 'delete') document.querySelector<HTMLElement>('.project-list [aria-current="true"]')?.focus();
  }

  async function duplicate(id: string): Promise<void> {
    const original = (await library.open(id))?.current;
    if (original) await library.create({ ...original, name: `${original.name} copy` });
    await list();
  }

  function open(id: string): void {
    if (id !== shown.id) void projects.open(id);
    onClose();
  }

  function describe({ id, modified, isReadable }: Summary): string {
    if (!isReadable) return 'Cannot be read. A later ListLab may have saved it.';
    return id === shown.id ? 'Open now' : WHEN.format(modified);
  }

  return (
    <>
      <Dialog title="Your projects" onClose={onClose}>
        <ul class="project-list" aria-label="Projects">
          {listed.map((summary) => {
            const { id, name, isReadable } = summary;
            const isShown = id === shown.id;
            return (
              <li key={id}>
                <button
                  type="button"
                  class="project-choice"
                  aria-current={isShown}
                  autofocus={isShown}
                  disabled={!isReadable}
                  onClick={() => open(id)}
                >
                  <strong>{name}</strong> {describe(summary)}
                </button>
                {isReadable && (
                  <GlyphButton icon="pencil" label={`Rename ${name}`} onClick={() => ask('rename', summary)} />
                )}
                {isReadable && <GlyphButton icon="copy" label={`Duplicate ${name}`} onClick={() => duplicate(id)} />}
                <GlyphButton icon="bin" label={`Delete ${name}`} onClick={() => ask('delete', summary)} />
              </li>
            );
          })}
        </ul>
        <div class="dialog-buttons">
          <p class="dialog-hint">They are kept in this browser only.</p>
          <button type="button" class="solid-button" onClick={onNew}>
            <Icon name="plus" />
            New project
          </button>
        </div>
      </Dialog>
      {question && (
        <Dialog
          title={question.kind === 'rename' ? 'Rename the project' : 'Delete the project?'}
          action={question.kind === 'rename' ? 'Rename' : 'Delete'}
          onSubmit={() => answer(question)}
          onClose={() => setQuestion(undefined)}
        >
          {question.kind === 'rename' ? (
            <NameField value={newName} onInput={setNewName} />
          ) : (
            <p>“{question.about.name}” and all its files will be gone. This cannot be undone.</p>
          )}
        </Dialog>
      )}
    </>
  );
}
