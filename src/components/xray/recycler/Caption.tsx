import type { VNode } from 'preact';
import type { ListSnapshot } from '../../../lib/device/xray/snapshots';
import { RowBadge } from '../RowBadge';

/** The latest call to the adapter, and what came of it. */
export function Caption({ list }: { list: ListSnapshot }): VNode {
  const call = list.moves.findLast(({ kind }) => kind === 'build' || kind === 'reuse');
  if (!call) return <p class="caption xray-quiet">The list has not asked for a row.</p>;
  const offered = call.kind === 'reuse' ? call.row : call.ignored;
  return (
    <p class="caption" data-kind={call.ignored ? 'ignored' : call.kind}>
      <code>
        getView({call.position}, {offered ? <RowBadge number={offered} /> : 'null'})
      </code>{' '}
      <strong>
        {call.ignored ? 'ignored it and ' : ''}
        {call.kind === 'reuse' ? 'reused' : 'built'}
      </strong>{' '}
      <RowBadge number={call.row} />
      {call.isForMeasuring && ' to measure it'}
    </p>
  );
}
