import { java, javaClass } from '../../java/runtime/core/declare';
import type { Reference } from '../../java/runtime/core/values';
import type { CharSequenceValue } from '../../java/runtime/lang/char-sequence';
import { JavaObject } from '../../java/runtime/lang/object';
import type { Menu } from '../app/menu/menu';
import type { MenuInflater } from '../app/menu/menu-inflater';
import type { MenuItem } from '../app/menu/menu-item';

@javaClass('public interface android.view.ActionMode$Callback', {
  abstract: {
    onCreateActionMode: 'boolean onCreateActionMode(ActionMode mode, Menu menu)',
    onPrepareActionMode: 'boolean onPrepareActionMode(ActionMode mode, Menu menu)',
    onActionItemClicked: 'boolean onActionItemClicked(ActionMode mode, MenuItem item)',
    onDestroyActionMode: 'void onDestroyActionMode(ActionMode mode)',
  },
})
export abstract class ActionModeCallback extends JavaObject {
  abstract onCreateActionMode(mode: ActionMode, menu: Menu): boolean;
  abstract onPrepareActionMode(mode: ActionMode, menu: Menu): boolean;
  abstract onActionItemClicked(mode: ActionMode, item: MenuItem): boolean;
  abstract onDestroyActionMode(mode: ActionMode): void;
}

/** A bar with its own title and menu, which takes the action bar's place for a while. The window supplies it. */
@javaClass('public abstract class android.view.ActionMode', {
  abstract: {
    setTitle: 'public abstract void setTitle(CharSequence title)',
    setTitleResource: 'public abstract void setTitle(int resId)',
    setSubtitle: 'public abstract void setSubtitle(CharSequence subtitle)',
    setSubtitleResource: 'public abstract void setSubtitle(int resId)',
    invalidate: 'public abstract void invalidate()',
    finish: 'public abstract void finish()',
    getMenu: 'public abstract Menu getMenu()',
    getTitle: 'public abstract CharSequence getTitle()',
    getSubtitle: 'public abstract CharSequence getSubtitle()',
    getMenuInflater: 'public abstract MenuInflater getMenuInflater()',
  },
})
export abstract class ActionMode extends JavaObject {
  private tag: Reference = null;

  abstract setTitle(title: CharSequenceValue | null): void;
  abstract setTitleResource(id: number): void;
  abstract setSubtitle(subtitle: CharSequenceValue | null): void;
  abstract setSubtitleResource(id: number): void;
  abstract invalidate(): void;
  abstract finish(): void;
  abstract getMenu(): Menu;
  abstract getTitle(): CharSequenceValue | null;
  abstract getSubtitle(): CharSequenceValue | null;
  abstract getMenuInflater(): MenuInflater;

  @java('public Object getTag()')
  getTag(): Reference {
    return this.tag;
  }

  @java('public void setTag(Object tag)')
  setTag(tag: Reference): void {
    this.tag = tag;
  }
}
