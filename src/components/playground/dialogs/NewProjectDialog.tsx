import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Project } from '../../../lib/project/project';
import { siteAddress } from '../../site/address';
import { TEMPLATES } from '../templates';
import { Dialog } from './Dialog';
import { NameField } from './NameField';

interface Props {
  onCreate: (project: Project) => void;
  onClose: () => void;
}

export function NewProjectDialog({ onCreate, onClose }: Props): VNode {
  const [template, setTemplate] = useState(TEMPLATES[0]);
  const [name, setName] = useState<string>();

  function create(): void {
    onCreate({ name: name ?? template.name, files: template.files });
    onClose();
  }

  return (
    <Dialog title="New project" action="Create" onSubmit={create} onClose={onClose}>
      <NameField value={name ?? template.name} onInput={setName} />
      <fieldset class="dialog-choices dialog-cards">
        <legend>Start from</legend>
        {TEMPLATES.map((each) => (
          <label key={each.name}>
            <input type="radio" name="template" checked={each === template} onChange={() => setTemplate(each)} />
            <span>
              <strong>{each.name}</strong> {each.description}
            </span>
          </label>
        ))}
      </fieldset>
      <p class="dialog-hint">
        Each of the <a href={siteAddress('examples/')}>course’s examples</a> opens here too.
      </p>
    </Dialog>
  );
}
