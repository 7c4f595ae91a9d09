import type { VNode } from 'preact';
import type { OpenProject } from '../../lib/project/storage/open-project';
import { siteAddress } from '../site/address';
import { Icon, IconButton } from '../site/Icon';

export type DialogName = 'projects' | 'new' | 'import' | 'paste' | 'share';

interface Props {
  project: OpenProject;
  onOpen: (dialog: DialogName) => void;
  onExport: () => void;
}

export function Toolbar({ project, onOpen, onExport }: Props): VNode {
  return (
    <div class="playground-toolbar">
      <div class="project-title">
        <button type="button" class="quiet-button" aria-haspopup="dialog" onClick={() => onOpen('projects')}>
          <Icon name="folder" />
          <span class="sr-only">Projects: </span>
          <span class="project-name">{project.current.name}</span>
          <Icon name="chevron" />
        </button>
        <span class="save-state">{saveStateOf(project)}</span>
      </div>
      <div class="project-actions">
        <IconButton icon="plus" label="New" onClick={() => onOpen('new')} />
        <IconButton icon="upload" label="Import" onClick={() => onOpen('import')} />
        <IconButton icon="paste" label="Paste" onClick={() => onOpen('paste')} />
        <IconButton icon="download" label="Export" onClick={onExport} />
        <a class="quiet-button" href={siteAddress('playground/guide/')}>
          <Icon name="info" />
          Guide
        </a>
        <button type="button" class="solid-button" onClick={() => onOpen('share')}>
          <Icon name="link" />
          Share
        </button>
      </div>
    </div>
  );
}

function saveStateOf({ problem, isDraft, isAtRisk }: OpenProject): string {
  if (problem) return 'Not saved';
  if (isDraft) return 'Saved when you edit it';
  return isAtRisk ? 'Saving…' : 'Saved in this browser';
}
