// Shares the room between two places among children that are tied to one another. A child alone is a chain of one.
import { ChainStyle } from './constraint-params';
import type { Constraints } from './constraints';

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The sizes that a child may have. */
export interface Range {
  readonly least: number;
  readonly most: number;
  /** What a layout that wraps its content makes room for. */
  readonly wanted: number;
}

export interface Link {
  readonly constraints: Constraints;
  readonly range: Range;
}

export function marginsOf({ start, end }: Constraints): number {
  return (start?.margin ?? 0) + (end?.margin ?? 0);
}

export function sumOf<Item>(items: readonly Item[], amountOf: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + amountOf(item), 0);
}

/** The first link decides the style and the bias. */
export function arrangeChain(links: readonly Link[], from: number, to: number): Span[] {
  const room = to - from - sumOf(links, (link) => marginsOf(link.constraints));
  const sizes = sizesIn(links, room);
  const { lead, gap } = spacingOf(links, room - sumOf(links, (link) => sizes.get(link)!));
  let place = from + lead;
  return links.map((link) => {
    const { view, start, end } = link.constraints;
    const span = { start: place + start!.margin, end: place + start!.margin + sizes.get(link)! };
    place = span.end + end!.margin + (view.isGone ? 0 : gap);
    return span;
  });
}

function spacingOf(links: readonly Link[], spare: number): { lead: number; gap: number } {
  const { chainStyle, bias } = links[0].constraints;
  const shownCount = links.filter((link) => !link.constraints.view.isGone).length;
  if (chainStyle === ChainStyle.PACKED || shownCount < 2) return { lead: spare * bias, gap: 0 };
  if (spare < 0) return { lead: spare / 2, gap: 0 };
  if (chainStyle === ChainStyle.SPREAD_INSIDE) return { lead: 0, gap: spare / (shownCount - 1) };
  const gap = spare / (shownCount + 1);
  return { lead: gap, gap };
}

/** Those that only want to fit their content are served before those that spread. */
function sizesIn(links: readonly Link[], room: number): Map<Link, number> {
  const sizes = new Map(links.map((link) => [link, link.range.least]));
  const flexible = links.filter(({ range }) => range.least < range.most);
  const limited = flexible.filter(({ constraints }) => constraints.sizing === 'limited');
  const spreading = flexible.filter((link) => !limited.includes(link));
  for (const group of [limited, spreading]) shareOut(group, room, sizes);
  return sizes;
}

/** Shares by weight what the other links leave. One whose share is outside its range drops out, at its limit. */
function shareOut(group: readonly Link[], room: number, sizes: Map<Link, number>): void {
  const hasWeights = group.some(({ constraints }) => constraints.weight >= 0);
  const weightOf = ({ constraints }: Link): number => (hasWeights ? Math.max(constraints.weight, 0) : 1);
  const left = room - sumOf([...sizes], ([link, size]) => (group.includes(link) ? 0 : size));
  const perWeight = left / (sumOf(group, weightOf) || 1);
  for (const link of group) {
    sizes.set(link, Math.max(link.range.least, Math.min(perWeight * weightOf(link), link.range.most)));
  }
  const withinRange = group.filter((link) => sizes.get(link) === perWeight * weightOf(link));
  if (withinRange.length < group.length) shareOut(withinRange, room, sizes);
}
