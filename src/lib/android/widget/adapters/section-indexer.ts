import { javaClass } from '../../../java/runtime/core/declare';
import type { Reference } from '../../../java/runtime/core/values';
import { JavaObject } from '../../../java/runtime/lang/object';

/** An adapter that groups its items, as by first letter, for a list's fast-scroll thumb. */
@javaClass('public interface android.widget.SectionIndexer', {
  abstract: {
    getSections: 'Object[] getSections()',
    getPositionForSection: 'int getPositionForSection(int sectionIndex)',
    getSectionForPosition: 'int getSectionForPosition(int position)',
  },
})
export abstract class SectionIndexer extends JavaObject {
  abstract getSections(): Reference[] | null;
  abstract getPositionForSection(section: number): number;
  abstract getSectionForPosition(position: number): number;
}
