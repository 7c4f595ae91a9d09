import type { Workbench } from './workbench';

const SWIPE = { moves: 6, pixelsEach: 32, millisEach: 8 };

/** Flings the phone's list upward. The mouse is left down, though the page has been told that it is up. */
export async function swipe(bench: Workbench) {
  const list = bench.phone.getByRole('list');
  const start = await bench.centreOf(list);
  await bench.page.mouse.move(start.x, start.y);
  await bench.page.mouse.down();
  await list.evaluate(swipeAndLetGo, { ...start, ...SWIPE });
}

/** Runs in the page. Playwright's mouse waits for the page after each move, so a slower page would get a weaker fling. */
function swipeAndLetGo(
  list: Element,
  { x, y, moves, pixelsEach, millisEach }: typeof SWIPE & { x: number; y: number },
) {
  const MOUSE = 1;
  const send = (type: string, clientY: number) =>
    list.dispatchEvent(new PointerEvent(type, { pointerId: MOUSE, bubbles: true, clientX: x, clientY }));
  for (let move = 1; move <= moves; move++) {
    const due = performance.now() + millisEach;
    while (performance.now() < due);
    send('pointermove', y - move * pixelsEach);
  }
  send('pointerup', y - moves * pixelsEach);
}
