import type { VNode } from 'preact';
import type { QuerySnapshot } from '../../../lib/device/xray/snapshots';
import { Icon } from '../../site/Icon';
import { PlaceLink, type Reveal } from '../../workbench/PlaceLink';
import { counted, figure } from '../words';
import { cost } from './cost';

/** A full bar is at least one frame's time, so that a cheap query looks cheap. */
const SHORTEST_SCALE_MILLIS = 16;

export function Queries({ queries, onReveal }: { queries: readonly QuerySnapshot[]; onReveal: Reveal }): VNode {
  const scale = Math.max(SHORTEST_SCALE_MILLIS, ...queries.map(({ realMillis = 0 }) => realMillis));
  return (
    <div>
      <div class="xray-strip">
        <span class="xray-heading">Queries</span>
        <span class="xray-quiet xray-clipped">
          {queries.length === 0 ? 'None has run' : 'Newest first, timed in this browser'}
        </span>
      </div>
      {queries.length > 0 && (
        <ol class="queries" aria-label="Queries" tabIndex={0}>
          {queries.toReversed().map(({ id, sql, rows, skipped, times, error, thread, place, realMillis }) => (
            <li key={id}>
              <code class="xray-clipped" title={sql}>
                {sql}
              </code>{' '}
              <span class="query-facts">
                <span>{counted(rows, 'row')}</span>{' '}
                {skipped > 0 && <strong class="query-skipped">{figure(skipped)} skipped </strong>}
                <span class="query-thread" data-is-main={thread === 'main'}>
                  {thread === 'main' && <Icon name="warning" />}
                  <span class="xray-clipped">{thread} thread</span>
                </span>{' '}
                {place && <PlaceLink place={place} onReveal={onReveal} />}
              </span>{' '}
              {error && <span class="query-error">Failed: {error}</span>}{' '}
              {realMillis === undefined ? (
                <span class="query-repeats">{times > 1 ? `× ${figure(times)}` : 'not timed'}</span>
              ) : (
                <span class="query-cost" style={{ '--share': realMillis / scale }}>
                  {cost(realMillis)}
                </span>
              )}
            </li>
          ))}
        </ol>
      )}
    </div>
  );
}
