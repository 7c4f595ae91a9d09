import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Picking } from '../panel';
import { RowBadge } from '../RowBadge';
import { rowName, rowTint } from '../row-identity';
import type { DrawnCard } from './flights';
import { placed } from './placed';
import './row-card.css';

/** Smaller than this, a card gives its position in place of its text. */
const ROOM_FOR_TEXT = 80;
const ROOM_FOR_POSITION = 54;
const ROOM_FOR_HISTORY = 170;
const FULL_HEIGHT = 17;

interface Props {
  card: DrawnCard;
  /** The one card that the Tab key stops at. */
  isTabStop: boolean;
  isRush: boolean;
  picking: Picking;
}

export function RowCard({ card, isTabStop, isRush, picking: { picked, pick } }: Props): VNode {
  const { row, box, position, layer, destination, isThrownAway, isBuried } = card;
  const isFixed = row.number === 0;
  const isNew = row.binds === 1 && position !== undefined;
  const [makesEntrance] = useState(isNew && !isRush);
  const style = { ...placed(box), ...rowTint(row.number), '--layer': layer };
  return (
    <button
      type="button"
      class="row-card tinted"
      style={{ ...style, fontSize: box.height < FULL_HEIGHT ? `${(box.height / FULL_HEIGHT).toFixed(2)}em` : '' }}
      data-key={row.key}
      data-place={position === undefined ? 'pile' : 'screen'}
      data-buried={isBuried}
      data-narrow={box.width <= ROOM_FOR_TEXT}
      data-fixed={isFixed}
      data-entrance={makesEntrance}
      data-flying={destination !== undefined}
      data-thrown-away={isThrownAway}
      tabIndex={isTabStop ? 0 : -1}
      aria-pressed={picked === row.key}
      onClick={() => pick(picked === row.key ? undefined : row.key)}
    >
      <span class="sr-only">{describe(card)}</span>
      <span class="card-face" aria-hidden="true">
        {!isFixed && <RowBadge number={row.number} />}
        <span class="xray-clipped">{faceOf(card)}</span>
        {isNew && <span class="new-mark">{box.width > ROOM_FOR_HISTORY ? '✦ new' : '✦'}</span>}
        {row.binds > 1 && box.width > ROOM_FOR_HISTORY && position !== undefined && (
          <span class="reuse-mark">reused</span>
        )}
      </span>
    </button>
  );
}

function faceOf({ row, box, position, isThrownAway }: DrawnCard): string {
  if (box.width > ROOM_FOR_TEXT) return isThrownAway ? 'thrown away' : row.text;
  return box.width > ROOM_FOR_POSITION ? String(position ?? '') : '';
}

function describe({ row, position }: DrawnCard): string {
  const name = row.number === 0 ? 'Header or footer' : `View ${rowName(row.number)}`;
  if (position === undefined) return `${name}, in the scrap pile, still shows ${row.text}`;
  return `${name}, ${row.binds > 1 ? 'reused' : 'new'}, at position ${position}, shows ${row.text}`;
}
