import type { VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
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
        <li
          key={entry.id}
          id={`${id}-${entry.id}`}
          role="option"
          aria-selected={index === current}
          data-tone={TONES[entry.kind]}
          data-ahead={index > current}
          title={entry.detail && `${entry.title} ${entry.detail}`}
          onClick={() => onChoose(entry)}
        >
          <span class="entry-time">{seconds(entry.time)}</span>
          <span class="entry-dot" />
          <span class="xray-clipped">
            <span class="entry-title">{entry.title}</span> <span class="xray-quiet">{entry.detail}</span>
          </span>
          {entry.row ? <RowBadge number={entry.row} /> : null}
        </li>
      ))}
    </ul>
  );
}
