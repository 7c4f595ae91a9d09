// Which item each place on the fast-scroll track stands for. A place is from 0, the top, to 1.
import { isInstance } from '../../../../java/runtime/core/types';
import type { Reference } from '../../../../java/runtime/core/values';
import { stringOf } from '../../../../java/runtime/lang/object';
import type { ListAdapter } from '../../adapters/adapter';
import { HeaderViewListAdapter } from '../../adapters/header-view-list-adapter';
import { SectionIndexer } from '../../adapters/section-indexer';

export interface Destination {
  readonly position: number;
  /** The name of its section, if the adapter has sections. */
  readonly label?: string;
}

export class Track {
  private readonly indexer: SectionIndexer | undefined;
  private readonly sections: readonly Reference[];
  /** An indexer's positions do not count the list's headers. */
  private readonly headerCount: number;

  constructor(
    adapter: ListAdapter | null,
    private readonly itemCount: number,
  ) {
    const isWrapped = adapter instanceof HeaderViewListAdapter;
    const own: Reference = isWrapped ? adapter.getWrappedAdapter() : adapter;
    this.headerCount = isWrapped ? adapter.getHeadersCount() : 0;
    this.indexer = isInstance(own, SectionIndexer) ? (own as SectionIndexer) : undefined;
    this.sections = this.indexer?.getSections() ?? [];
  }

  /** Each section gets an equal stretch of the track, however many items it has. */
  destinationAt(place: number): Destination {
    const { sections, itemCount } = this;
    if (sections.length === 0) return { position: indexAt(place, itemCount) };
    const section = indexAt(place, sections.length);
    const start = this.startOf(section);
    const offset = indexAt(place * sections.length - section, this.startOf(section + 1) - start);
    return { position: Math.max(0, Math.min(start + offset, itemCount - 1)), label: stringOf(sections[section]) };
  }

  /** Undefined without sections, when the thumb goes where a scroll bar would. */
  placeOf(position: number): number | undefined {
    const { indexer, sections } = this;
    if (!indexer || sections.length === 0) return undefined;
    const section = indexer.getSectionForPosition(Math.max(0, position - this.headerCount));
    const start = this.startOf(section);
    const within = (position - start) / Math.max(1, this.startOf(section + 1) - start);
    return Math.max(0, Math.min((section + within) / sections.length, 1));
  }

  private startOf(section: number): number {
    if (!this.indexer || section >= this.sections.length) return this.itemCount;
    return this.indexer.getPositionForSection(section) + this.headerCount;
  }
}

function indexAt(place: number, count: number): number {
  return Math.max(0, Math.min(Math.floor(place * count), count - 1));
}
