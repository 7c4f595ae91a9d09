import type { VNode } from 'preact';
import { bottom, right, STAGE_HEIGHT, type Scene } from './geometry';

const CORNER = 16;
const CLEARANCE = 7;
/** How far the arrows run outside the piles. */
const REACH = 30;
const HEAD = 5;
const LABEL_WIDTH = 84;

interface Props {
  scene: Scene;
  /** Scrolling toward the start, rows leave at the bottom and come in at the top. */
  isReversed: boolean;
}

/** The two arrows that make the screen and the piles into a circuit. */
export function Loop({ scene: { width, screen, piles }, isReversed }: Props): VNode {
  const start = right(screen) + CLEARANCE;
  const middle = piles.left + piles.width * 0.72;
  const halves = [
    { end: piles.top - CLEARANCE, level: Math.min(screen.top + CORNER, piles.top - REACH), down: 1 },
    { end: bottom(piles) + CLEARANCE, level: Math.max(bottom(screen) - CORNER, bottom(piles) + REACH), down: -1 },
  ];

  return (
    <svg class="loop" width={width} height={STAGE_HEIGHT} aria-hidden="true">
      {halves.map(({ end, level, down }, index) => {
        const isLeaving = index === Number(isReversed);
        const line = `M${start} ${level}H${middle - CORNER}q${CORNER} 0 ${CORNER} ${down * CORNER}V${end}`;
        const head = isLeaving
          ? `M${middle - HEAD} ${end - down * HEAD}L${middle} ${end}l${HEAD} ${-down * HEAD}`
          : `M${start + HEAD} ${level - HEAD}L${start} ${level}l${HEAD} ${HEAD}`;
        return (
          <g data-leaving={isLeaving}>
            <path d={line + head} />
            <text x={Math.max((start + middle) / 2, start + LABEL_WIDTH / 2)} y={level - down * 11}>
              {isLeaving ? 'scrolls off' : 'convertView'}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
