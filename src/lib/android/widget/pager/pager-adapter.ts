import { constant, java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import type { Reference } from '../../../java/runtime/core/values';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { UnsupportedOperationException } from '../../../java/runtime/lang/exceptions';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Fragment } from '../../app/fragment/fragment';
import type { FragmentManager } from '../../app/fragment/fragment-manager';
import type { View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';
import { FragmentPages } from './fragment-pages';

@javaClass('public abstract class androidx.viewpager.widget.PagerAdapter', {
  constructors: 'default',
  abstract: {
    getCount: 'public abstract int getCount()',
    isViewFromObject: 'public abstract boolean isViewFromObject(View view, Object object)',
  },
})
export abstract class PagerAdapter extends JavaObject {
  @constant static readonly POSITION_UNCHANGED = -1;
  @constant static readonly POSITION_NONE = -2;

  /** Set by the pager that shows it. */
  onChange: (() => void) | undefined;

  abstract getCount(): number;
  abstract isViewFromObject(view: View, page: Reference): boolean;

  @java('public Object instantiateItem(ViewGroup container, int position)')
  instantiateItem(_container: ViewGroup, _position: number): Reference {
    throw new UnsupportedOperationException('Required method instantiateItem was not overridden');
  }

  @java('public void destroyItem(ViewGroup container, int position, Object object)')
  destroyItem(_container: ViewGroup, _position: number, _page: Reference): void {
    throw new UnsupportedOperationException('Required method destroyItem was not overridden');
  }

  @java('public int getItemPosition(Object object)')
  getItemPosition(_page: Reference): number {
    return PagerAdapter.POSITION_UNCHANGED;
  }

  @java('public CharSequence getPageTitle(int position)')
  getPageTitle(_position: number): CharSequenceValue | null {
    return null;
  }

  @java('public void notifyDataSetChanged()')
  notifyDataSetChanged(): void {
    this.onChange?.();
  }

  /** The pager now has these pages. */
  finishUpdate(_pages: readonly Reference[], _current: Reference | undefined): void {}
}

/** The layer of the two adapters whose pages are fragments. */
abstract class FragmentsAdapter extends PagerAdapter {
  @constant static readonly BEHAVIOR_SET_USER_VISIBLE_HINT = 0;
  @constant static readonly BEHAVIOR_RESUME_ONLY_CURRENT_FRAGMENT = 1;

  protected pages!: FragmentPages;

  abstract getItem(position: number): Fragment | null;

  protected useManager(manager: FragmentManager | null, behavior = 0): void {
    const resumesOnlyCurrent = behavior === FragmentsAdapter.BEHAVIOR_RESUME_ONLY_CURRENT_FRAGMENT;
    this.pages = new FragmentPages(requireNonNull(manager), resumesOnlyCurrent);
  }

  /** Apps look their pages up by this tag. */
  override instantiateItem(container: ViewGroup, position: number): Fragment {
    const tag = `android:switcher:${container.getId()}:${position}`;
    return this.pages.obtain(tag, container.getId(), () => this.getItem(position));
  }

  @java('public boolean isViewFromObject(View view, Object object)')
  isViewFromObject(view: View, page: Fragment): boolean {
    return page.getView() === view;
  }

  override finishUpdate(pages: readonly Fragment[], current: Fragment | undefined): void {
    this.pages.commit(pages, current);
  }
}

const NEEDS_ITEMS = { abstract: { getItem: 'public abstract Fragment getItem(int position)' } };

@javaClass('public abstract class androidx.fragment.app.FragmentPagerAdapter extends PagerAdapter', NEEDS_ITEMS)
export abstract class FragmentPagerAdapter extends FragmentsAdapter {
  @java('public FragmentPagerAdapter(FragmentManager manager)')
  @java('public FragmentPagerAdapter(FragmentManager manager, int behavior)')
  init(manager: FragmentManager | null, behavior?: number): void {
    this.useManager(manager, behavior);
  }

  override destroyItem(_container: ViewGroup, _position: number, page: Fragment): void {
    this.pages.detach(page);
  }
}

@javaClass('public abstract class androidx.fragment.app.FragmentStatePagerAdapter extends PagerAdapter', NEEDS_ITEMS)
export abstract class FragmentStatePagerAdapter extends FragmentsAdapter {
  @java('public FragmentStatePagerAdapter(FragmentManager manager)')
  @java('public FragmentStatePagerAdapter(FragmentManager manager, int behavior)')
  init(manager: FragmentManager | null, behavior?: number): void {
    this.useManager(manager, behavior);
  }

  override destroyItem(_container: ViewGroup, _position: number, page: Fragment): void {
    this.pages.remove(page);
  }
}
