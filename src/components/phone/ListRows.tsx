import type { Key, RefObject, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { ViewFrame } from '../../lib/device/frame';
import { ListBoxes, type ListBox } from './context';
import { Drawings } from './PictureView';
import { cssTravel, useGlide } from './use-glide';
import { useMoves } from './use-moves';

interface Props {
  list: ViewFrame;
  /** In the order in which they are read. */
  children: readonly VNode[];
  drawCopy: (row: ViewFrame) => VNode;
}

/** A key, or one notch of a wheel, is not a scroll, and leaves the rows in order at once. */
const LEAST_MOVES_OF_A_SCROLL = 4;
const REST_MILLIS = 60;

/** A list within a copy of a row must not be taken for the real one. */
const BOXES_OF_COPIES = new Map<number, ListBox>();

/** All that moves when a list scrolls: its rows, and under them its drawings. */
export function ListRows({ list, children, drawCopy }: Props): VNode {
  const box = useRef<HTMLDivElement>(null);
  const { stops, leftBehind } = useGlide(box, list);
  const moves = useMoves(list.travel ?? 0, REST_MILLIS);
  const isScrolling = moves >= LEAST_MOVES_OF_A_SCROLL || (moves > 0 && stops.length > 1);
  const rows = useSteadyOrder(box, children, isScrolling);

  return (
    <>
      <div class="list-rows" ref={box} data-scrolling={isScrolling} style={{ transform: cssTravel(list) }}>
        <div>
          <Drawings drawings={list.drawings} />
        </div>
        {leftBehind.length > 0 && (
          <div class="left-behind" inert aria-hidden="true" style={{ opacity: stops.length > 1 ? 1 : 0 }}>
            <ListBoxes.Provider value={BOXES_OF_COPIES}>{leftBehind.map(drawCopy)}</ListBoxes.Provider>
          </div>
        )}
        {rows}
      </div>
      {/* Spares the browser the search for the row under the mouse, twice in each frame. */}
      <div class="list-cover" hidden={!isScrolling} />
    </>
  );
}

/** Moving an element within the document restyles all its siblings, so that waits for a scroll to end. */
function useSteadyOrder(box: RefObject<HTMLElement>, rows: readonly VNode[], isScrolling: boolean): readonly VNode[] {
  const places = useRef(new Map<Key, number>());
  const placeOf = ({ key }: VNode): number => places.current.get(key) ?? places.current.size;
  const ordered = isScrolling ? rows.toSorted((first, second) => placeOf(first) - placeOf(second)) : rows;
  places.current = new Map(ordered.map(({ key }, place) => [key, place]));

  // An element that is moved also loses the focus.
  const focused = box.current?.ownerDocument.activeElement as HTMLElement | null;
  useLayoutEffect(() => {
    if (!isScrolling && box.current?.contains(focused ?? null)) focused?.focus({ preventScroll: true });
  }, [isScrolling]);

  return ordered;
}
