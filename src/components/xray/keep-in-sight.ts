interface Margins {
  margin: number;
  /** It wins if there is no room for both. */
  marginAbove?: number;
}

/** Scrolls just enough to show a descendant. Unlike scrollIntoView, it never moves the page. */
export function keepInSight(
  scroller: HTMLElement | null,
  selector: string,
  { margin, marginAbove = margin }: Margins,
): void {
  const element = scroller?.querySelector<HTMLElement>(selector);
  if (!scroller || !element) return;
  const highest = element.offsetTop - marginAbove;
  const lowest = element.offsetTop + element.offsetHeight + margin - scroller.clientHeight;
  scroller.scrollTop = Math.min(Math.max(scroller.scrollTop, lowest), highest);
}
