import type { VNode } from 'preact';
import type { ListSnapshot } from '../../../lib/device/xray/snapshots';
import { px } from '../../phone/css';
import { rowTint } from '../row-identity';
import { right, type Scene } from './geometry';
import { placed } from './placed';

const SHORTEST_THUMB = 8;
const LOWEST_LEGIBLE = 12;

/** The items near the screen, each level with the view that shows it, and a rail for the whole of the data. */
export function DataColumn({ list, scene }: { list: ListSnapshot; scene: Scene }): VNode {
  const { data, screen, cells } = scene;
  const isGrid = list.columns > 1;
  const unseen = Math.max(list.count - list.screen.length, 1);
  const thumb = Math.max((data.height * list.screen.length) / Math.max(list.count, 1), SHORTEST_THUMB);
  const thumbTop = ((data.height - thumb) * (list.screen[0]?.position ?? 0)) / unseen;

  return (
    <div class="data-column" data-grid={isGrid} style={{ '--link': px(screen.left - right(data) + 6) }} aria-hidden>
      <div class="data-rail" style={{ top: data.top, height: data.height, left: data.left / 2 }}>
        <div style={{ height: thumb, translate: `0 ${px(thumbTop)}` }} />
      </div>
      {cells.map(({ position, text, row, box }) => (
        <div
          key={position}
          class="data-cell tinted"
          data-bound={row !== undefined}
          style={{ ...placed(box), ...rowTint(row ?? 0) }}
        >
          {box.height >= LOWEST_LEGIBLE && <b>{position}</b>}
          {box.height >= LOWEST_LEGIBLE && !isGrid && <span class="xray-clipped">{text}</span>}
        </div>
      ))}
    </div>
  );
}
