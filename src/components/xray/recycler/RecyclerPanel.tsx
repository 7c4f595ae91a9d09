import type { ComponentChildren, VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { ListSnapshot } from '../../../lib/device/xray/snapshots';
import { GlyphButton, Icon } from '../../site/Icon';
import { useVisible } from '../../site/use-visible';
import type { MarkProps, PanelProps } from '../panel';
import { RowBadge } from '../RowBadge';
import { rowTint } from '../row-identity';
import { useWidth } from '../use-width';
import { figure } from '../words';
import { Caption } from './Caption';
import './recycler.css';
import { RowDetails } from './RowDetails';
import { millisBetweenDrawsInARush, useDrawCost } from '../draw-cost';
import { isRushing } from './rush';
import { Stage } from './Stage';
import { useAutoScroll } from './use-auto-scroll';

type Props = PanelProps<'recycler'>;

export default function RecyclerPanel(props: Props): VNode {
  const { lists } = props.snapshot;
  const [chosenKey, setChosenKey] = useState<number>();
  const list = lists.find(({ view }) => view.key === chosenKey) ?? lists[0];
  if (!list) return <p class="xray-empty">There is no list with an adapter on screen, so nothing is being recycled.</p>;

  const chooser = lists.length > 1 && (
    <select
      aria-label="List"
      value={list.view.key}
      onChange={(event) => setChosenKey(Number(event.currentTarget.value))}
    >
      {lists.map(({ view }) => (
        <option value={view.key}>{view.id ?? view.type}</option>
      ))}
    </select>
  );
  return <Recycler {...props} list={list} chooser={chooser} />;
}

function Recycler(props: Props & { list: ListSnapshot; chooser: ComponentChildren }): VNode {
  const { list, chooser, clock, picking, playback, run } = props;
  useDrawCost();
  const root = useRef<HTMLDivElement>(null);
  const width = useWidth(root);
  const autoScroll = useAutoScroll({ ...props, isVisible: useVisible(root) });
  const rows = [...list.screen, ...list.piles.flatMap((pile) => pile.rows), ...list.parked];
  const picked = rows.find(({ key }) => key === picking.picked);
  const scroll = (key: 'up' | 'down'): void => run.send({ kind: 'scroll-key', view: list.view.key, key });

  function closeDetails(): void {
    root.current?.querySelector<HTMLElement>('.row-card[aria-pressed="true"]')?.focus({ preventScroll: true });
    picking.pick(undefined);
  }

  return (
    <div class="recycler" ref={root}>
      {width > 0 && (
        <Stage
          key={list.view.key}
          list={list}
          width={width}
          speed={playback.speed}
          isRush={isRushing(list, clock, playback)}
          picking={picking}
          run={run}
        />
      )}
      <div class="xray-strip">
        <Caption list={list} />
        <p class="tally" data-kind="built">
          ✦ <b>{figure(list.built)}</b> built
        </p>
        <p class="tally" data-kind={list.discarded > 0 ? 'discarded' : 'none'}>
          ✕ <b>{figure(list.discarded)}</b> thrown away
        </p>
        {chooser}
        <div class="scroll-buttons">
          <GlyphButton icon="up" label="Scroll up" onClick={() => scroll('up')} />
          <GlyphButton icon="down" label="Scroll down" onClick={() => scroll('down')} />
          <button type="button" class="solid-button" aria-pressed={autoScroll.isOn} onClick={autoScroll.toggle}>
            <Icon name={autoScroll.isOn ? 'pause' : 'play'} />
            Auto-scroll
          </button>
        </div>
      </div>
      {picked && <RowDetails row={picked} onClose={closeDetails} />}
    </div>
  );
}

/** A slow scroll is drawn in every frame. A fling is a blur anyway, and leaves the frames to the phone. */
export function millisBetweenDraws({ snapshot, clock, playback, run }: Props): number {
  // In strides the run itself holds the panels back.
  if (run.frameDue() !== undefined) return 0;
  return snapshot.lists.some((list) => isRushing(list, clock, playback)) ? millisBetweenDrawsInARush() : 0;
}

/** Each row on the phone wears the colour and the name that it has here. */
export function Mark({ view: { key, rowNumber }, picked }: MarkProps): VNode | null {
  if (!rowNumber) return null;
  return (
    <div class="row-mark tinted" style={rowTint(rowNumber)} data-picked={key === picked} aria-hidden="true">
      <RowBadge number={rowNumber} />
    </div>
  );
}
