import { java, javaClass } from '../../java/runtime/core/declare';
import type { Reference } from '../../java/runtime/core/values';
import type { LayoutInflater } from '../view/layout-inflater';
import { Context } from './context';
import { ContextWrapper } from './context-wrapper';
import type { Theme } from './res/theme';

/** Lays a style over its base's theme. */
@javaClass('public class android.view.ContextThemeWrapper extends ContextWrapper')
export class ContextThemeWrapper extends ContextWrapper {
  private styleId = 0;
  private ownTheme: Theme | undefined;
  private ownInflater: LayoutInflater | undefined;

  static of(base: Context, styleId: number): ContextThemeWrapper {
    const wrapper = new ContextThemeWrapper();
    wrapper.initWithStyle(base, styleId);
    return wrapper;
  }

  @java('public ContextThemeWrapper()')
  @java('public ContextThemeWrapper(Context base, int styleId)')
  initWithStyle(base: Context | null = null, styleId = 0): void {
    this.initWithBase(base);
    this.styleId = styleId;
  }

  override getTheme(): Theme {
    if (this.ownTheme) return this.ownTheme;
    const base = this.baseFor('android.content.pm.ApplicationInfo', 'getApplicationInfo()');
    this.ownTheme = this.getResources().newTheme();
    this.ownTheme.setTo(base.getTheme());
    if (this.styleId !== 0) this.ownTheme.applyStyle(this.styleId, true);
    return this.ownTheme;
  }

  override setTheme(styleId: number): void {
    this.styleId = styleId;
    if (styleId !== 0) this.ownTheme?.applyStyle(styleId, true);
  }

  override getSystemService(name: string): Reference {
    if (name !== Context.LAYOUT_INFLATER_SERVICE) return super.getSystemService(name);
    return (this.ownInflater ??= (super.getSystemService(name) as LayoutInflater).cloneInContext(this));
  }
}

@javaClass('public class androidx.appcompat.view.ContextThemeWrapper extends ContextWrapper')
export class CompatContextThemeWrapper extends ContextThemeWrapper {
  @java('public ContextThemeWrapper(Context base, int styleId)')
  override initWithStyle(base: Context | null, styleId: number): void {
    super.initWithStyle(base, styleId);
  }
}
