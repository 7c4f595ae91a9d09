import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { RecordedInput } from '../../../lib/device/xray/input-record';
import type { Project } from '../../../lib/project/project';
import { Icon } from '../../site/Icon';
import type { Workbench } from '../../workbench/use-workbench';
import { embedSnippet, linkTo, playgroundAddress } from '../links';
import { CopyField } from './CopyField';
import { Dialog } from './Dialog';

interface Props {
  project: Project;
  workbench: Workbench;
  onExport: () => void;
  onClose: () => void;
}

export function ShareDialog({ project, workbench: { state, run, openFile }, onExport, onClose }: Props): VNode {
  const [played, setPlayed] = useState<readonly RecordedInput[]>([]);
  const [wantsSteps, setWantsSteps] = useState(false);
  const hasSteps = played.length > 0 && state.running === project.files;
  const inputs = wantsSteps && hasSteps ? played : undefined;
  const link = useMemo(() => linkTo({ ...project, openPath: openFile.path, inputs }), [project, inputs]);

  useEffect(() => void run.recordedInput().then(setPlayed, () => setPlayed([])), [state.running]);

  function exportInstead(): void {
    onClose();
    onExport();
  }

  return (
    <Dialog title="Share" onClose={onClose}>
      {link.kind === 'link' && (
        <CopyField label="Link" value={playgroundAddress(link.fragment)} buttonLabel="Copy link" isMain />
      )}
      <label class="dialog-check">
        <input
          type="checkbox"
          checked={inputs !== undefined}
          disabled={!hasSteps}
          onChange={(event) => setWantsSteps(event.currentTarget.checked)}
        />
        <span>Replay my taps and scrolls{!hasSteps && ' (use the app first)'}</span>
      </label>
      {link.kind === 'link' ? (
        <>
          <CopyField label="Embed in a page" value={embedSnippet(link.fragment)} buttonLabel="Copy code" />
          <p class="dialog-hint">
            The link holds the files as they are now, and nothing is stored on a server. Whoever opens it gets a copy.
            {link.isLightened && ' To fit, each picture goes in one density only.'}
          </p>
        </>
      ) : (
        <>
          <p class="dialog-error" role="alert">
            {link.kind === 'refused' ? link.message : tooLong(inputs !== undefined)}
          </p>
          <div class="dialog-buttons">
            <button type="button" class="solid-button" autofocus onClick={exportInstead}>
              <Icon name="download" />
              Download as a zip
            </button>
          </div>
        </>
      )}
    </Dialog>
  );
}

function tooLong(hasSteps: boolean): string {
  if (hasSteps) return 'With the replay, this is too large for a link. Leave that out, or send the project as a zip.';
  return 'This project is too large for a link. Send it as a zip, which imports into any playground.';
}
