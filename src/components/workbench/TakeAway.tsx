import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Shared } from '../../lib/project/share';
import { IconButton } from '../site/Icon';

type Actions = typeof import('../playground/take-away');

const NOT_LOADED = 'That could not be loaded. Check your connection, then reload the page.';

/** The ways to go on with a workbench's files elsewhere. Their code is fetched only when one is chosen. */
export function TakeAway({ project, isFramed }: { project: Shared; isFramed?: boolean }): VNode {
  const [message, setMessage] = useState<string>();

  function act(action: (actions: Actions) => string | undefined): void {
    import('../playground/take-away').then(action, () => NOT_LOADED).then(setMessage);
  }

  return (
    <div class="take-away needs-script">
      <IconButton
        icon="launch"
        label="Open in the playground"
        onClick={() => act(({ openInPlayground }) => openInPlayground(project, isFramed))}
      />
      <IconButton
        icon="download"
        label="Download for Android Studio"
        onClick={() => act(({ downloadProject }) => downloadProject(project))}
      />
      <p role="status">{message}</p>
    </div>
  );
}
