import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { ListSnapshot } from '../../../lib/device/xray/snapshots';
import type { Picking, RunControls } from '../panel';
import { rowTint } from '../row-identity';
import { counted, figure } from '../words';
import { DataColumn } from './DataColumn';
import { layOut, STAGE_HEIGHT, type Tray } from './geometry';
import { Loop } from './Loop';
import { placed } from './placed';
import { RowCard } from './RowCard';
import './stage.css';
import { useFlights } from './use-flights';

interface Props {
  list: ListSnapshot;
  width: number;
  speed: number;
  isRush: boolean;
  picking: Picking;
  run: RunControls;
}

const ARROWS: Partial<Record<string, number>> = { ArrowUp: -1, ArrowLeft: -1, ArrowDown: 1, ArrowRight: 1 };

/** The data, the screen and the scrap piles, side by side. */
export function Stage({ list, width, speed, isRush, picking, run }: Props): VNode {
  const scene = useMemo(() => layOut(list, width), [list, width]);
  const cards = useFlights(scene, list.moves, { speed, isRush: isRush || run.frameDue() !== undefined });
  const isReversed = isScrollingBack(list);
  const keys = scene.cards.map(({ row }) => row.key);
  const tabStop = keys.find((key) => key === picking.picked) ?? keys[0];
  const scrapped = list.piles.reduce((sum, { size }) => sum + size, 0);
  const headings = [
    { box: scene.data, title: 'Data', count: counted(list.count, 'item') },
    { box: scene.screen, title: 'Screen', count: counted(list.screen.length, 'view') },
    { box: scene.piles, title: list.piles.length > 1 ? 'Scrap piles' : 'Scrap pile', count: counted(scrapped, 'view') },
  ];

  function moveFocus(event: KeyboardEvent): void {
    const direction = ARROWS[event.key];
    if (!direction) return;
    event.preventDefault();
    const next = keys[keys.indexOf(Number((event.target as HTMLElement).dataset.key)) + direction];
    (event.currentTarget as HTMLElement).querySelector<HTMLElement>(`[data-key="${next}"]`)?.focus();
  }

  return (
    <>
      <div class="stage-headings">
        {headings.map(({ box, title, count }) => (
          <p style={{ left: box.left, width: box.width }}>
            <span class="xray-heading">{title}</span> <span class="xray-quiet">{count}</span>
          </p>
        ))}
      </div>
      <div class="stage" data-rush={isRush} style={{ height: STAGE_HEIGHT }}>
        <DataColumn list={list} scene={scene} />
        <Loop scene={scene} isReversed={isReversed} />
        {scene.trays.map((tray) => (
          <PileTray
            tray={tray}
            isVisited={cards.some(({ row, position }) => position === undefined && row.viewType === tray.pile.viewType)}
          />
        ))}
        {cards.map(
          ({ row, destination }) =>
            destination && <div class="berth tinted" style={{ ...placed(destination), ...rowTint(row.number) }} />,
        )}
        <div role="group" aria-label="Row views" onKeyDown={moveFocus}>
          {cards
            .toSorted((first, second) => first.row.key - second.row.key)
            .map((card) => (
              <RowCard
                key={card.row.key}
                card={card}
                isRush={isRush}
                isTabStop={card.row.key === tabStop}
                picking={picking}
              />
            ))}
        </div>
        <div class="stage-screen" style={placed(scene.screen)} />
      </div>
    </>
  );
}

function PileTray({ tray: { pile, label, box }, isVisited }: { tray: Tray; isVisited: boolean }): VNode {
  const whenEmpty = isVisited ? '' : 'empty';
  return (
    <p class="tray" data-empty={pile.size === 0} style={placed(box)}>
      <span>{label}</span> <span>{pile.size === 0 ? whenEmpty : `${figure(pile.size)} waiting`}</span>
    </p>
  );
}

/** Going back, rows are scrapped below the middle of the screen and bound above it. */
function isScrollingBack({ moves, screen }: ListSnapshot): boolean {
  const move = moves.findLast(({ kind, isForMeasuring }) => kind !== 'discard' && !isForMeasuring);
  if (!move || screen.length === 0) return false;
  const middle = screen[0].position + (screen.length - 1) / 2;
  return move.kind === 'build' || move.kind === 'reuse' ? move.position < middle : move.position > middle;
}
