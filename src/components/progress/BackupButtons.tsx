import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import {
  BackupError,
  clashesOf,
  editsIn,
  readBackup,
  restoreBackup,
  writeBackup,
  type Backup,
} from '../../lib/project/backup';
import { download } from '../site/download';
import { counted } from '../xray/words';
import { addProgress, currentProgress } from './progress-store';

interface Message {
  readonly text: string;
  readonly isFailure?: boolean;
}

interface Clash {
  readonly backup: Backup;
  readonly names: readonly string[];
}

const LARGEST_FILE = 20_000_000;
const REFUSED = 'This browser does not let ListLab store anything.';

export default function BackupButtons(): VNode {
  const picker = useRef<HTMLInputElement>(null);
  const [message, setMessage] = useState<Message>();
  const [clash, setClash] = useState<Clash>();

  function exportAll(): void {
    try {
      const backup = { progress: currentProgress(), edits: editsIn(localStorage) };
      download('listlab-progress.json', writeBackup(backup), 'application/json');
      setMessage({ text: `Exported ${contentsOf(backup)}.` });
    } catch {
      setMessage({ text: `${REFUSED} So there is nothing to export.`, isFailure: true });
    }
  }

  async function importChosen(): Promise<void> {
    const [file] = picker.current!.files ?? [];
    if (!file) return;
    setClash(undefined);
    try {
      if (file.size > LARGEST_FILE) throw new BackupError('This file is too large to be a ListLab progress file.');
      const backup = readBackup(await file.text());
      const names = clashesOf(backup, localStorage);
      if (names.length === 0) return restore(backup, []);
      setClash({ backup, names });
      setMessage({ text: `You have other edits here than the file has, in: ${names.join(', ')}.` });
    } catch (error) {
      const reason = error instanceof BackupError ? error.message : REFUSED;
      setMessage({ text: `${reason} Nothing was changed.`, isFailure: true });
    } finally {
      picker.current!.value = '';
    }
  }

  function restore(backup: Backup, kept: readonly string[]): void {
    const isWhole = restoreBackup(backup, localStorage, kept);
    addProgress({});
    setClash(undefined);
    const full = { text: 'This browser’s storage is full, so not all was imported. Keep the file.', isFailure: true };
    setMessage(isWhole ? { text: `Imported ${contentsOf(backup, kept.length)}.` } : full);
  }

  return (
    <div class="backup not-content needs-script">
      <button type="button" class="big-link" onClick={exportAll}>
        Export to a file
      </button>
      <button type="button" class="big-link secondary" onClick={() => picker.current!.click()}>
        Import from a file
      </button>
      <input ref={picker} type="file" accept=".json,application/json" hidden onChange={importChosen} />
      <p role="status" data-failed={message?.isFailure}>
        {message?.text}
      </p>
      {clash && (
        <>
          <button type="button" class="big-link secondary" onClick={() => restore(clash.backup, clash.names)}>
            Keep the edits that are here
          </button>
          <button type="button" class="big-link secondary" onClick={() => restore(clash.backup, [])}>
            Replace them with the file’s
          </button>
        </>
      )}
    </div>
  );
}

function contentsOf({ progress, edits }: Backup, editsLeftOut = 0): string {
  const editedApps = counted(edits.size - editsLeftOut, 'edited app');
  return `${counted(progress.solved.length, 'solved exercise')} and ${editedApps}`;
}
