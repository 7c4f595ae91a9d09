import type { VNode } from 'preact';
import type { WindowSnapshot } from '../../../lib/device/xray/snapshots';

export function WindowStack({ windows }: { windows: readonly WindowSnapshot[] }): VNode {
  return (
    <div>
      <div class="xray-strip">
        <span class="xray-heading">Windows</span>
        <span class="xray-quiet">Top first</span>
      </div>
      {windows.length === 0 ? (
        <p class="xray-empty">The app is closed.</p>
      ) : (
        <ol class="window-stack" aria-label="Windows" tabIndex={0}>
          {windows.toReversed().map((window, depth) => (
            <li key={window.key} data-type={window.type} data-is-top={window.isTop} data-is-showing={window.isShowing}>
              <span class="window-sheet" style={{ zIndex: windows.length - depth }} />
              <strong class="xray-clipped">{window.title || 'No title'}</strong>{' '}
              <span class="xray-quiet xray-clipped">
                {window.type}, {standing(window)}
              </span>
            </li>
          ))}
        </ol>
      )}
    </div>
  );
}

function standing({ isTop, isShowing }: WindowSnapshot): string {
  if (isTop) return 'gets input';
  return isShowing ? 'visible' : 'hidden';
}
