import { useState } from 'preact/hooks';
import type { ProjectFiles } from '../../../lib/device/files';
import { baseName } from '../../../lib/diagnostics/source-file';
import { addPicture } from '../../../lib/project/files/add';
import { resourceAt } from '../../../lib/project/files/names';
import { checkSize, LIMITS } from '../../../lib/project/limits';
import type { Missing } from '../../../lib/project/paste';
import { Refusal } from '../../../lib/project/refusal';
import type { Texts } from '../../../lib/project/saved-edits';
import { fileChanges, withFileChanges, type FileChange } from '../../../lib/project/storage/changes';
import type { OpenProject } from '../../../lib/project/storage/open-project';
import type { OpenFile } from '../../workbench/use-open-file';
import { counted } from '../../xray/words';
import type { Tell } from '../Messages';
import { bytesOf } from '../offers';

/** Something done to the files as a whole, which Undo takes back. */
export interface Deed {
  /** Follows "Undo". */
  readonly verb: string;
  readonly files: ProjectFiles;
  /** The file to show afterwards. */
  readonly path?: string;
  readonly report: string;
}

export interface FileActions {
  edit(texts: Texts): void;
  perform(deed: Deed): void;
  /** Takes a file's path, or a folder's with its slash. */
  delete(path: string): void;
  addPictures(chosen: readonly File[]): Promise<void>;
  create(missing: readonly Missing[]): void;
  readonly undo?: { readonly verb: string; readonly run: () => void };
}

interface Undoing {
  readonly verb: string;
  readonly changes: readonly FileChange[];
  readonly path: string;
}

const UNDOS_KEPT = 50;

export function useFileActions(project: OpenProject, openFile: OpenFile, tell: Tell): FileActions {
  const [undoings, setUndoings] = useState<readonly Undoing[]>([]);
  const last = undoings.at(-1);
  const fail = (text: string): void => tell({ text, isError: true });

  function perform({ verb, files, path, report }: Deed): void {
    const undoing = { verb, changes: fileChanges(files, project.current.files), path: openFile.path };
    if (undoing.changes.length > 0) setUndoings((earlier) => [...earlier, undoing].slice(-UNDOS_KEPT));
    project.update({ files });
    if (path !== undefined) openFile.open(path);
    tell({ text: report });
  }

  /** What has been typed since stays. */
  function undo({ verb, changes, path }: Undoing): void {
    setUndoings(undoings.slice(0, -1));
    project.update({ files: withFileChanges(project.current.files, changes) });
    openFile.open(path);
    tell({ text: `Undid the last ${verb}.` });
  }

  function deletePath(path: string): void {
    const isFolder = path.endsWith('/');
    const entries = Object.entries(project.current.files);
    const kept = entries.filter(([other]) => (isFolder ? !other.startsWith(path) : other !== path));
    const subject = isFolder ? `${counted(entries.length - kept.length, 'file')} in ${path}` : baseName(path);
    perform({ verb: 'delete', files: Object.fromEntries(kept), report: `Deleted ${subject}.` });
  }

  async function addPictures(chosen: readonly File[]): Promise<void> {
    const failures: string[] = [];
    for (const file of chosen) {
      try {
        checkSize(file.name, file.size, LIMITS.fileBytes);
        const bytes = await bytesOf(file);
        const added = addPicture(project.current.files, file.name, bytes);
        if (added.kind === 'refused') failures.push(added.message);
        else perform({ ...added, verb: 'add', report: `Added R.drawable.${resourceAt(added.path)!.name}.` });
      } catch (caught) {
        failures.push(caught instanceof Refusal ? caught.message : `${file.name} could not be read.`);
      }
    }
    if (failures.length > 0) fail(failures.slice(0, 3).join(' '));
  }

  function create(missing: readonly Missing[]): void {
    let { files } = project.current;
    let path: string | undefined;
    for (const thing of missing) {
      const created = thing.create(files);
      if (created.kind === 'refused') return fail(created.message);
      files = created.files;
      path ??= created.placements[0]?.path;
    }
    const subject = missing.length === 1 ? missing[0].description : counted(missing.length, 'missing thing');
    perform({ verb: 'create', files, path, report: `Created ${subject}.` });
  }

  return {
    edit: (texts) => project.update({ files: { ...project.current.files, ...texts } }),
    perform,
    delete: deletePath,
    addPictures,
    create,
    undo: last && { verb: last.verb, run: () => undo(last) },
  };
}
