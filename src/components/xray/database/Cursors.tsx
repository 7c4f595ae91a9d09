import type { VNode } from 'preact';
import type { CursorSnapshot } from '../../../lib/device/xray/snapshots';
import { counted, figure } from '../words';
import './cursors.css';

/** A window of more rows than this is drawn as one piece. */
const MOST_RULED_ROWS = 60;

export function Cursors({ cursors }: { cursors: readonly CursorSnapshot[] }): VNode {
  return (
    <div>
      <div class="xray-strip">
        <span class="xray-heading">Cursor</span>
        {cursors.length === 1 ? (
          <code class="xray-quiet xray-clipped" title={cursors[0].sql}>
            {cursors[0].sql}
          </code>
        ) : (
          <span class="xray-quiet">{cursors.length === 0 ? 'None is open' : 'Several are open, the newest first'}</span>
        )}
      </div>
      {cursors.length > 0 && (
        <ul class="cursors" aria-label="Open cursors" tabIndex={cursors.length > 1 ? 0 : undefined}>
          {cursors.toReversed().map((cursor) => (
            <li key={cursor.key}>
              {cursors.length > 1 && <code class="xray-clipped">{cursor.sql}</code>}
              <CursorMap cursor={cursor} />
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

/** The whole result, and under it the window magnified, so that the cursor's moves show among a million rows. */
function CursorMap({ cursor: { count, position, window } }: { cursor: CursorSnapshot }): VNode {
  if (count === undefined) return <p class="xray-quiet">Its query will run when the cursor is first read.</p>;
  if (count === 0) return <p class="xray-quiet">Its result has no rows.</p>;
  const { start, size } = window;
  const isWhole = size === count;
  const shares = {
    '--window-from': start / count,
    '--window-to': (start + size) / count,
    '--at': Math.min(Math.max((position - start + 0.5) / Math.max(size, 1), 0), 1),
    '--rows': size,
  };
  return (
    <div class="cursor-map" style={shares}>
      {!isWhole && (
        <>
          <p class="cursor-label">
            <strong>The result</strong> {counted(count, 'row')}
          </p>
          <div class="cursor-result" />
          <div class="cursor-zoom" />
        </>
      )}
      <p class="cursor-label">
        <strong>Window in memory</strong> {isWhole ? `all ${counted(count, 'row')}` : extent(window)}
      </p>
      <div class="cursor-window" data-shows-rows={size > 0 && size <= MOST_RULED_ROWS} />
      <p class="cursor-position">
        <span>{standing(position, count)}</span>
      </p>
    </div>
  );
}

function extent({ start, size }: CursorSnapshot['window']): string {
  return size === 0 ? 'no rows' : `${figure(start)} to ${figure(start + size - 1)}`;
}

function standing(position: number, count: number): string {
  if (position < 0) return 'before the first row';
  return position >= count ? 'after the last row' : `at row ${figure(position)}`;
}
