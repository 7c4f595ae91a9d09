import type { VNode } from 'preact';
import { useId, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { EntryKind, TimelineEntry } from '../../../lib/device/xray/snapshots';
import { keepInSight } from '../keep-in-sight';
import { itemAfterKey } from '../keys';
import { RowBadge } from '../RowBadge';
import { seconds } from '../words';

interface Props {
  entries: readonly TimelineEntry[];
  /** The index of the entry that the run stands at. */
  current: number;
  onChoose: (entry: TimelineEntry) => void;
}

const TONES: Partial<Record<EntryKind, string>> = {
  input: 'input',
  getView: 'list',
  notify: 'notice',
  query: 'notice',
  crash: 'crash',
};

export function EntryList({ entries, current, onChoose }: Props): VNode {
  const list = useRef<HTMLUListElement>(null);
  const id = useId();

  useLayoutEffect(() => keepInSight(list.current, '[aria-selected="true"]', { margin: 52 }), [entries, current]);

  function moveWithKeys(event: KeyboardEvent): void {
    const entry = itemAfterKey(event, entries, current);
    if (entry) onChoose(entry);
  }

  return (
    <ul
      class="entries"
      ref={list}
      role="listbox"
      aria-label="Events"
      aria-activedescendant={entries[current] && `${id}-${entries[current].id}`}
      tabIndex={0}
      onKeyDown={moveWithKeys}
    >
      {entries.map((entry, index) => (
        <Entry
          key={entry.id}
          id={`${id}-${entry.id}`}
          entry={entry}
          order={Math.sign(index - current)}
          onChoose={onChoose}
        />
      ))}
    </ul>
  );
}

/** `order` is -1 before the present, 0 at it and 1 after it. */
type EntryProps = Pick<Props, 'onChoose'> & { id: string; entry: TimelineEntry; order: number };

function Entry({ id, entry, order, onChoose }: EntryProps): VNode {
  const { kind, time, title, detail, row } = entry;
  // In a fling the list is sent anew for every frame, with only a few entries that differ.
  return useMemo(
    () => (
      <li
        id={id}
        role="option"
        aria-selected={order === 0}
        data-tone={TONES[kind]}
        data-ahead={order > 0}
        title={detail && `${title} ${detail}`}
        onClick={() => onChoose(entry)}
      >
        <span class="entry-time">{seconds(time)}</span>
        <span class="entry-dot" />
        <span class="xray-clipped">
          {title} <span class="xray-quiet">{detail}</span>
        </span>
        {row ? <RowBadge number={row} /> : null}
      </li>
    ),
    [time, title, detail, row, order],
  );
}
