// Sends a project elsewhere. Each function returns what to tell the learner, if anything.
import { exportProject } from '../../lib/project/export';
import type { Project } from '../../lib/project/project';
import type { Shared } from '../../lib/project/share';
import { download } from '../site/download';
import { linkTo, playgroundAddress } from './links';

export function openInPlayground(shared: Shared, inNewTab = false): string | undefined {
  const link = linkTo(shared);
  if (link.kind === 'refused') return link.message;
  if (link.kind === 'too-long') return 'This is too large to open from here. Download it, and import that file.';
  if (inNewTab) window.open(playgroundAddress(link.fragment), '_blank', 'noopener');
  else location.assign(playgroundAddress(link.fragment));
  return undefined;
}

export function downloadProject(project: Project): string {
  const exported = exportProject(project);
  if (exported.kind === 'refused') return exported.message;
  download(exported.fileName, exported.bytes as Uint8Array<ArrayBuffer>, 'application/zip');
  const next = `Downloaded ${exported.fileName}. Unzip it, and choose Open in Android Studio.`;
  return [next, ...exported.notes.map(({ message }) => message)].join(' ');
}
