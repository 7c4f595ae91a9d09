import type { VNode } from 'preact';
import type { ToastSnapshot } from '../../../lib/device/xray/snapshots';
import { Countdown, type RunTime } from './Countdown';

export function ToastQueue({ toasts, time }: { toasts: readonly ToastSnapshot[]; time: RunTime }): VNode {
  return (
    <div>
      <div class="xray-strip">
        <span class="xray-heading">Toasts</span>
        <span class="xray-quiet">One at a time</span>
      </div>
      {toasts.length === 0 ? (
        <p class="xray-empty">The queue is empty.</p>
      ) : (
        <ol class="toast-queue" aria-label="Toast queue" tabIndex={0}>
          {toasts.map(({ key, text, shown }) => (
            <li key={key} data-is-shown={shown !== undefined}>
              <span class="xray-clipped" title={text}>
                {text || 'No text'}
              </span>{' '}
              {shown ? (
                <Countdown from={shown.from} until={shown.until} time={time} />
              ) : (
                <span class="toast-wait">waiting</span>
              )}
            </li>
          ))}
        </ol>
      )}
    </div>
  );
}
