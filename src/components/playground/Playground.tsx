import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { ImportDialog } from './dialogs/ImportDialog';
import { NewProjectDialog } from './dialogs/NewProjectDialog';
import { ProjectsDialog } from './dialogs/ProjectsDialog';
import { Messages, type Message } from './Messages';
import { isPicture, type Offer } from './offers';
import './playground.css';
import { downloadProject } from './take-away';
import { Toolbar, type DialogName } from './Toolbar';
import { useDrop } from './use-drop';
import { useProjects } from './use-projects';
import { Workspace } from './Workspace';

export default function Playground(): VNode {
  const [message, tell] = useState<Message>();
  const [dialog, setDialog] = useState<DialogName>();
  const [offer, setOffer] = useState<Offer>();
  const [pictures, setPictures] = useState<readonly File[]>();
  const projects = useProjects((text) => tell({ text, isError: true }));
  const { visit } = projects;

  const isDragging = useDrop((dropped) => {
    if (dropped.files.length > 0 && dropped.files.every(isPicture)) return setPictures(dropped.files);
    setOffer(dropped);
    setDialog('import');
  });

  function close(): void {
    setDialog(undefined);
    setOffer(undefined);
  }

  if (!visit) return <p class="playground-waiting needs-script">Opening…</p>;
  const { project } = visit;
  const exportProject = (): void => tell({ text: downloadProject(project.current) });

  return (
    <div class="playground" data-dragging={isDragging}>
      <Toolbar project={project} onOpen={setDialog} onExport={exportProject} />
      <Workspace
        key={project.id}
        visit={visit}
        dialog={dialog}
        droppedPictures={pictures}
        onPicturesTaken={() => setPictures(undefined)}
        onCloseDialog={close}
        onExport={exportProject}
        tell={tell}
      />
      {dialog === 'projects' && <ProjectsDialog projects={projects} onNew={() => setDialog('new')} onClose={close} />}
      {dialog === 'new' && <NewProjectDialog onCreate={projects.create} onClose={close} />}
      {dialog === 'import' && <ImportDialog dropped={offer} onImported={projects.create} onClose={close} />}
      <Messages message={message} onDismiss={() => tell(undefined)} />
      {isDragging && <p class="drop-hint">Drop a zip or a folder to import it, or a picture to add it</p>}
    </div>
  );
}
