// The baseline for a scroll frame: TanStack Virtual, used as its manual shows, with the site's version of Preact.
import { elementScroll, observeElementOffset, observeElementRect, Virtualizer } from '@tanstack/virtual-core';
import { render } from 'preact';

const numbers = new Intl.NumberFormat('en-US');

/** Hides a list of the phone's, and puts one in its place whose rows have the same elements and styles. */
export function replaceList(list: HTMLElement, count: number) {
  const [first, second] = list.querySelectorAll<HTMLElement>('[role="listitem"]');
  const pitch = Math.round(
    (topOf(second) - topOf(first)) * (first.offsetHeight / first.getBoundingClientRect().height),
  );
  const rowSize = { width: first.offsetWidth, height: first.offsetHeight };
  const textStyle = first.querySelector<HTMLElement>('.text-run')!.style.cssText;

  const scroller = document.createElement('div');
  scroller.id = 'virtual-list';
  scroller.style.cssText = `position: absolute; inset: auto 0 0; height: ${list.offsetHeight}px; overflow: auto; contain: strict`;
  // Beside the screen and not in it, so that the phone's wheel listener does not hold up the browser's scrolling.
  list.closest('.screen')!.after(scroller);
  list.style.display = 'none';

  const virtualizer = new Virtualizer<HTMLElement, HTMLElement>({
    count,
    getScrollElement: () => scroller,
    estimateSize: () => pitch,
    scrollToFn: elementScroll,
    observeElementRect,
    observeElementOffset,
    onChange: draw,
  });

  function draw() {
    render(
      <div role="list" style={{ position: 'relative', height: `${virtualizer.getTotalSize()}px` }}>
        {virtualizer.getVirtualItems().map(({ index, key, start }) => (
          <div
            key={key}
            class="view"
            role="listitem"
            aria-posinset={index + 1}
            aria-setsize={count}
            style={{
              width: `${rowSize.width}px`,
              height: `${rowSize.height}px`,
              transform: `translateY(${start}px)`,
              borderBottom: '1px solid #0002',
            }}
          >
            <div class="view-content">
              <div class="text">
                <span class="text-run" style={textStyle}>
                  Item {numbers.format(index)}
                </span>
              </div>
            </div>
          </div>
        ))}
      </div>,
      scroller,
    );
  }

  virtualizer._didMount();
  virtualizer._willUpdate();
  draw();
}

function topOf(element: Element) {
  return element.getBoundingClientRect().top;
}
