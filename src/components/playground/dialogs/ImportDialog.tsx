import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Note, Project } from '../../../lib/project/project';
import type { Refused } from '../../../lib/project/refusal';
import { Icon } from '../../site/Icon';
import { importOffer, type Offer } from '../offers';
import { Dialog } from './Dialog';

interface Props {
  dropped: Offer | undefined;
  onImported: (project: Project, notes: readonly Note[]) => Promise<void>;
  onClose: () => void;
}

interface Progress {
  readonly isReading?: boolean;
  readonly error?: string;
  readonly choice?: { readonly offer: Offer; readonly modules: readonly string[] };
}

export function ImportDialog({ dropped, onImported, onClose }: Props): VNode {
  const filePicker = useRef<HTMLInputElement>(null);
  const folderPicker = useRef<HTMLInputElement>(null);
  const latestAttempt = useRef(0);
  const [{ isReading, error, choice }, setProgress] = useState<Progress>({});

  async function take(offer: Offer, module?: string): Promise<void> {
    const attempt = ++latestAttempt.current;
    setProgress({ isReading: true });
    const result = await importOffer(offer, module).catch(faultOf);
    if (attempt !== latestAttempt.current) return;
    if (result.kind === 'refused') return setProgress({ error: `${result.message} Nothing was changed.` });
    if (result.kind === 'choice') return setProgress({ choice: { offer, modules: result.modules } });
    await onImported(result.project, result.notes);
    onClose();
  }

  function takeChosen({ currentTarget: picker }: { currentTarget: HTMLInputElement }): void {
    if (picker.files?.length) void take({ files: [...picker.files] });
    picker.value = '';
  }

  useEffect(() => {
    if (dropped) void take(dropped);
    return () => void latestAttempt.current++;
  }, [dropped]);

  if (choice) {
    return (
      <Dialog key="choice" title="Which app?" onClose={onClose}>
        <p>There are several apps here. The playground runs one at a time.</p>
        <ul class="project-list" aria-label="Apps">
          {choice.modules.map((module, index) => (
            <li key={module}>
              <button
                type="button"
                class="project-choice"
                autofocus={index === 0}
                onClick={() => take(choice.offer, module)}
              >
                <strong>{module}</strong>
              </button>
            </li>
          ))}
        </ul>
      </Dialog>
    );
  }

  return (
    <Dialog key="pick" title="Import a project" error={error} onClose={onClose}>
      <div class="drop-zone">
        <Icon name="upload" />
        <p role="status">{isReading ? 'Reading…' : 'Drop a zip or a folder here, or'}</p>
        <div>
          <button type="button" class="solid-button" autofocus onClick={() => filePicker.current!.click()}>
            Choose a zip
          </button>
          <button type="button" class="outlined-button" onClick={() => folderPicker.current!.click()}>
            Choose a folder
          </button>
        </div>
        <input ref={filePicker} type="file" accept=".zip,.java,.xml" multiple hidden onChange={takeChosen} />
        <input ref={folderPicker} type="file" {...{ webkitdirectory: true }} hidden onChange={takeChosen} />
      </div>
      <p class="dialog-hint">
        A Java app from Android Studio, Eclipse or GitHub. It becomes a new project. Your browser may say “upload”, but
        nothing leaves this computer.
      </p>
    </Dialog>
  );
}

function faultOf(error: unknown): Refused {
  return {
    kind: 'refused',
    reason: 'damaged',
    message: `ListLab has a fault, and could not read this (${String(error)}).`,
  };
}
