// Where everything stands on the recycler's stage, in px. The screen is drawn to scale.
import type { Box } from '../../../lib/device/frame';
import type { ItemLabel, ListSnapshot, Pile, RowView } from '../../../lib/device/xray/snapshots';

export const STAGE_HEIGHT = 356;
/** Above and below the screen there is room for the rows that are half out of it. */
const MARGIN = 30;
const LARGEST_SCALE = 0.7;
const GAP = 3;
const LOWEST_LEGIBLE = 13;
/** The start and end of each column, as parts of the stage's width. */
const COLUMNS = { data: [0.04, 0.28], screen: [0.335, 0.655], piles: [0.72, 0.98] } as const;
const NARROW = { width: 540, columns: { data: [0.04, 0.24], screen: [0.28, 0.67], piles: [0.7, 0.985] } } as const;
const TRAY = { padding: 6, label: 20, gap: 8, cardHeight: 26, margin: 84, shortMargin: 62, mostCards: 14 };

export interface Card {
  readonly row: RowView;
  readonly box: Box;
  /** Absent for one that rests in a pile. */
  readonly position?: number;
  /** Its place in its pile, from the bottom. */
  readonly layer: number;
  /** Another card lies over it. */
  readonly isBuried?: boolean;
}

export interface Tray {
  readonly pile: Pile;
  readonly label: string;
  readonly box: Box;
}

export interface Cell extends ItemLabel {
  readonly box: Box;
  /** The `number` of the view that shows it. */
  readonly row?: number;
}

export interface Scene {
  readonly width: number;
  readonly data: Box;
  readonly screen: Box;
  readonly piles: Box;
  readonly cells: readonly Cell[];
  readonly trays: readonly Tray[];
  readonly cards: readonly Card[];
}

export function layOut(list: ListSnapshot, width: number): Scene {
  const scale = Math.min((STAGE_HEIGHT - 2 * MARGIN) / Math.max(list.height, 1), LARGEST_SCALE);
  const column = ([start, end]: readonly number[], height: number): Box => ({
    left: start * width,
    top: (STAGE_HEIGHT - height) / 2,
    width: (end - start) * width,
    height,
  });
  const columns = width < NARROW.width ? NARROW.columns : COLUMNS;
  const shownPiles = labelledPiles(list);
  const data = column(columns.data, list.height * scale);
  const screen = column(columns.screen, list.height * scale);
  const piles = column(columns.piles, STAGE_HEIGHT - 2 * (shownPiles.length > 1 ? TRAY.shortMargin : TRAY.margin));
  const trays = shownPiles.map((shown, index) => ({ ...shown, box: share(piles, index, shownPiles.length) }));
  const onScreen = list.screen.map((row) => ({
    row,
    position: row.position,
    layer: 0,
    box: projected(row, list, screen),
  }));
  const cards = [...onScreen, ...trays.flatMap(restingCards)];
  return { width, data, screen, piles, trays, cards, cells: cellsOf(list, data) };
}

export function right({ left, width }: Box): number {
  return left + width;
}

export function bottom({ top, height }: Box): number {
  return top + height;
}

function labelledPiles({ piles, parked }: ListSnapshot): { pile: Pile; label: string }[] {
  const labelled = piles.map((pile) => ({ pile, label: piles.length > 1 ? `type ${pile.viewType}` : '' }));
  const mostTrays = 5;
  // An adapter may declare a type for every item.
  const worthShowing = labelled.length > mostTrays ? labelled.filter(({ pile }) => pile.size > 0) : labelled;
  const shown = (worthShowing.length > 0 ? worthShowing : labelled).slice(0, mostTrays);
  if (parked.length === 0) return shown;
  return [...shown, { pile: { viewType: -1, size: parked.length, rows: parked }, label: 'set aside' }];
}

function share(whole: Box, index: number, count: number): Box {
  const pitch = (whole.height + TRAY.gap) / count;
  return { ...whole, top: whole.top + index * pitch, height: pitch - TRAY.gap };
}

/** Where a card will lie that arrives after so many others that are only passing through. */
export function landingIn({ pile, box }: Tray, visitors: number): Box {
  const layer = Math.min(pile.rows.length + visitors, TRAY.mostCards - 1);
  return placeInTray(box, layer, layer + 1);
}

function restingCards({ pile, box }: Tray): Card[] {
  const rows = pile.rows.slice(-TRAY.mostCards);
  const places = rows.map((_, layer) => placeInTray(box, layer, rows.length));
  return rows.map((row, layer) => {
    const above = places[layer + 1];
    return { row, layer, box: places[layer], isBuried: above && bottom(above) > places[layer].top + GAP };
  });
}

/** Cards lie one above another until the tray is full, and then overlap. */
function placeInTray(tray: Box, layer: number, count: number): Box {
  const height = Math.min(TRAY.cardHeight, tray.height - 2 * TRAY.padding);
  const spare = Math.max(tray.height - TRAY.padding - TRAY.label - height, 0);
  const pitch = Math.min(height + GAP, spare / Math.max(count - 1, 1));
  return {
    left: tray.left + TRAY.padding,
    top: bottom(tray) - TRAY.padding - height - layer * pitch,
    width: tray.width - 2 * TRAY.padding,
    height,
  };
}

/** From the list's coordinates into a column's. A ListView's rows fill the column, however narrow they are. */
function projected(box: Box, list: ListSnapshot, column: Box): Box {
  const down = column.height / Math.max(list.height, 1);
  const width = Math.max(box.width * list.columns, ...list.screen.slice(0, list.columns).map(right), 1);
  const across = (column.width - GAP) / width;
  const isGrid = list.columns > 1;
  const toScale = box.height * down;
  // A low row borrows the gaps beside it, to have room for its text.
  const height = Math.max(toScale - GAP + 1, Math.min(toScale + GAP, LOWEST_LEGIBLE));
  return {
    left: column.left + GAP + (isGrid ? box.left * across : 0),
    top: column.top + box.top * down + (toScale - height) / 2,
    width: Math.max((isGrid ? box.width : width) * across - GAP, 1),
    height,
  };
}

function cellsOf(list: ListSnapshot, column: Box): Cell[] {
  if (list.screen.length === 0) return [];
  const rows = new Map(list.screen.map((row) => [row.position, row]));
  return list.items
    .map((item) => {
      const row = rows.get(item.position);
      return { ...item, row: row?.number, box: projected(row ?? placeBeyondScreen(item.position, list), list, column) };
    })
    .filter(({ box }) => bottom(box) > 0 && box.top < STAGE_HEIGHT);
}

/** Where an item would be if its row were as tall as the nearest one on screen. */
function placeBeyondScreen(position: number, { screen, columns }: ListSnapshot): Box {
  const nearest = position < screen[0].position ? screen[0] : screen[screen.length - 1];
  const lines = Math.floor(position / columns) - Math.floor(nearest.position / columns);
  const sameColumn = screen.find((row) => row.position % columns === position % columns) ?? nearest;
  const spacing = screen.length > columns ? screen[columns].top - bottom(screen[0]) : 0;
  return { ...sameColumn, top: nearest.top + lines * (nearest.height + spacing), height: nearest.height };
}
