import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { StorageProblem } from '../../lib/project/storage/open-project';
import { Icon, IconButton } from '../site/Icon';
import { NOT_STARTED } from '../workbench/run-state';
import { Stage } from '../workbench/Stage';
import { useWorkbench } from '../workbench/use-workbench';
import { fragmentOf } from './address';
import { ImportNotesDialog } from './dialogs/ImportNotesDialog';
import { PasteDialog } from './dialogs/PasteDialog';
import { ShareDialog } from './dialogs/ShareDialog';
import { ProjectCode } from './files/ProjectCode';
import { useFileActions } from './files/use-file-actions';
import { usePictures } from './files/use-pictures';
import type { Tell } from './Messages';
import type { DialogName } from './Toolbar';
import type { Visit } from './use-projects';

interface Props {
  visit: Visit;
  dialog: DialogName | undefined;
  droppedPictures: readonly File[] | undefined;
  onPicturesTaken: () => void;
  onCloseDialog: () => void;
  onExport: () => void;
  tell: Tell;
}

const STORAGE_PROBLEMS: Record<StorageProblem, string> = {
  full: 'This browser’s storage is full, so your changes are not being saved. Export this project, or delete another.',
  refused: 'This browser does not let ListLab save. You can go on working, but export before you leave.',
};

/** One project on a workbench. */
export function Workspace(props: Props): VNode {
  const { visit, dialog, droppedPictures, onPicturesTaken, onCloseDialog, onExport, tell } = props;
  const { project, inputs } = visit;
  const { name, files } = project.current;
  const workbench = useWorkbench({
    files,
    isLoaded: true,
    openable: files,
    first: NOT_STARTED,
    firstPath: visit.path ?? '',
    firstReplay: inputs && { inputs },
  });
  const { state, openFile } = workbench;
  const pictures = usePictures(files, state.running);
  const actions = useFileActions(project, openFile, tell);
  const [notes, setNotes] = useState(visit.notes);

  useEffect(() => {
    if (!project.isDraft) history.replaceState(null, '', fragmentOf({ id: project.id, path: openFile.path }));
  }, [project.isDraft, openFile.path]);

  useEffect(() => {
    document.title = `${name} | Playground | ListLab`;
  }, [name]);

  useEffect(() => {
    if (!droppedPictures) return;
    onPicturesTaken();
    void actions.addPictures(droppedPictures);
  }, [droppedPictures]);

  return (
    <>
      {project.problem && (
        <div class="playground-banner" role="alert" data-tone="caution">
          <Icon name="warning" />
          <p>{STORAGE_PROBLEMS[project.problem]}</p>
        </div>
      )}
      {visit.isFromLink && project.isDraft && (
        <div class="playground-banner">
          <Icon name="link" />
          <p>This came from a link. Change it freely: you get your own copy, beside your other projects.</p>
          {inputs && (
            <IconButton icon="play" label="Play its steps again" onClick={() => workbench.replay({ inputs })} />
          )}
          <IconButton icon="check" label="Keep a copy" onClick={() => project.update({})} />
        </div>
      )}
      <div class="workbench-frame">
        <Stage workbench={workbench} pictures={pictures}>
          <ProjectCode files={files} pictures={pictures} workbench={workbench} actions={actions} />
        </Stage>
      </div>
      {dialog === 'paste' && (
        <PasteDialog project={project} openPath={openFile.path} actions={actions} onClose={onCloseDialog} />
      )}
      {dialog === 'share' && (
        <ShareDialog project={project.current} workbench={workbench} onExport={onExport} onClose={onCloseDialog} />
      )}
      {notes && !dialog && (
        <ImportNotesDialog
          project={project.current}
          notes={notes}
          state={state}
          onReveal={openFile.reveal}
          onClose={() => setNotes(undefined)}
        />
      )}
    </>
  );
}
