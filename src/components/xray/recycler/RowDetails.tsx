import type { VNode } from 'preact';
import type { RowView } from '../../../lib/device/xray/snapshots';
import { GlyphButton } from '../../site/Icon';
import { RowBadge } from '../RowBadge';
import { Values } from '../Values';
import { figure } from '../words';

/** What a picked view carries with it, and where it has been. */
export function RowDetails({ row, onClose }: { row: RowView; onClose: () => void }): VNode {
  const { number, positions, binds, holder } = row;
  return (
    <div class="row-details" role="group" aria-label="Picked view">
      <div>
        <p class="xray-heading">
          {number === 0 ? (
            'A header or footer, never recycled'
          ) : (
            <>
              View <RowBadge number={number} /> has shown {binds === 1 ? 'one position' : `${figure(binds)} positions`}
            </>
          )}
        </p>
        <ol class="row-positions" aria-label="Positions shown">
          {binds > positions.length && <li>…</li>}
          {positions.map((position) => (
            <li>{position}</li>
          ))}
        </ol>
      </div>
      <div>
        <p class="xray-heading">
          {holder?.kind === 'view' ? 'Fields of' : 'Tag'} <code>{holder?.text ?? 'null'}</code>
        </p>
        {holder ? <Values values={holder.fields} /> : <p class="xray-quiet">It carries no holder.</p>}
      </div>
      <GlyphButton icon="close" label="Close" onClick={onClose} />
    </div>
  );
}
