import type { VNode } from 'preact';
import type { Frame } from '../../lib/device/frame';
import type { Ending } from '../../lib/device/report';
import { Icon } from '../site/Icon';

interface Notice {
  /** Android's own dialogs look like Android's; ListLab's notices must not be mistaken for them. */
  readonly from: 'android' | 'listlab' | 'launcher';
  readonly title: string;
  readonly text?: string;
  readonly action: string;
}

export function noticeFor(frame: Frame, ending: Ending | undefined): Notice | undefined {
  const app = frame.appLabel || 'App';
  switch (ending?.kind) {
    case 'crash':
      return { from: 'android', title: `${app} has stopped`, action: 'Open app again' };
    case 'not-simulated':
      return { from: 'listlab', title: 'Not simulated', text: ending.message, action: 'Run again' };
    case 'stopped':
      return {
        from: 'listlab',
        title: 'ListLab stopped the app',
        text: asSentence(ending.message),
        action: 'Run again',
      };
    case 'internal':
      return { from: 'listlab', title: 'ListLab has a fault', text: 'Your code is not to blame.', action: 'Run again' };
  }
  if (frame.responsiveness === 'not-responding') {
    return { from: 'android', title: `${app} isn’t responding`, action: 'Restart app' };
  }
  const isClosed = frame.windows.length === 0 && !frame.isStarting;
  return isClosed ? { from: 'launcher', title: `${app} is closed`, action: 'Open app' } : undefined;
}

export function SystemNotice({ notice, onRestart }: { notice: Notice; onRestart: () => void }): VNode {
  return (
    <div class="notice" data-from={notice.from}>
      <div role="alert">
        <strong>{notice.title}</strong>
        {notice.text && <p>{notice.text}</p>}
        <button type="button" onClick={onRestart}>
          <Icon name="restart" /> {notice.action}
        </button>
      </div>
    </div>
  );
}

function asSentence(text: string): string {
  return text.replace(/^./, (first) => first.toUpperCase()).replace(/[^.]$/, '$&.');
}
