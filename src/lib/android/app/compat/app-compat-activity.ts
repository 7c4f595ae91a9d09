import { java, javaClass } from '../../../java/runtime/core/declare';
import { IllegalStateException } from '../../../java/runtime/lang/exceptions';
import type { ActivityDeclaration } from '../../../resources/model/manifest';
import type { Context } from '../../content/context';
import type { Intent } from '../../content/intent';
import type { Bundle } from '../../os/bundle';
import type { AttributeSet } from '../../util/attribute-set';
import { KeyEvent } from '../../view/key-event';
import { createView, type View } from '../../view/view';
import { appCompatSubstitute } from '../../widget/app-compat';
import { CompatActionBar, type ActionBar } from '../action-bar/action-bar';
import type { Toolbar } from '../action-bar/toolbar';
import type { Application } from '../application';
import type { Window } from '../window/window';
import { FragmentActivity } from './fragment-activity';

export function requireCompatTheme(context: Context): void {
  if (context.getTheme().attributes.has('app:windowActionBar')) return;
  throw new IllegalStateException('You need to use a Theme.AppCompat theme (or descendant) with this activity.');
}

@javaClass('public class androidx.appcompat.app.AppCompatActivity extends FragmentActivity')
export class AppCompatActivity extends FragmentActivity {
  private layoutId = 0;

  @java('public AppCompatActivity()')
  @java('public AppCompatActivity(int layoutId)')
  initWithLayout(layoutId = 0): void {
    this.layoutId = layoutId;
  }

  override attach(application: Application, declaration: ActivityDeclaration, intent: Intent): void {
    super.attach(application, declaration, intent);
    this.getWindow().isCompat = true;
  }

  override onCreate(savedState: Bundle | null): void {
    super.onCreate(savedState);
    if (this.layoutId !== 0) this.setContentView(this.layoutId);
  }

  /** AppCompat's bar is not the platform's, which is a classic source of nulls. */
  override getActionBar(): null {
    return null;
  }

  @java('public androidx.appcompat.app.ActionBar getSupportActionBar()')
  getSupportActionBar(): ActionBar | null {
    return this.actionBar;
  }

  @java('public void setSupportActionBar(androidx.appcompat.widget.Toolbar toolbar)')
  setSupportActionBar(toolbar: Toolbar | null): void {
    this.useToolbar(toolbar, 'FEATURE_SUPPORT_ACTION_BAR and set windowActionBar');
  }

  @java('public boolean supportRequestWindowFeature(int feature)')
  supportRequestWindowFeature(feature: number): boolean {
    return this.requestWindowFeature(feature);
  }

  @java('public void supportInvalidateOptionsMenu()')
  supportInvalidateOptionsMenu(): void {
    this.invalidateOptionsMenu();
  }

  @java('public boolean onSupportNavigateUp()')
  onSupportNavigateUp(): boolean {
    return this.goToParent();
  }

  override onNavigateUp(): boolean {
    return this.onSupportNavigateUp();
  }

  /** AppCompat collapses an action view before `onBackPressed` hears of the key. */
  override onKeyUp(keyCode: number, event: KeyEvent): boolean {
    return (keyCode === KeyEvent.KEYCODE_BACK && this.collapseActionView()) || super.onKeyUp(keyCode, event);
  }

  protected override createActionBar(toolbar: Toolbar): ActionBar {
    return new CompatActionBar(toolbar);
  }

  override windowFor(call: string): Window {
    if (!this.window?.peekDecorView()) requireCompatTheme(this);
    return super.windowFor(call);
  }

  /** AppCompat swaps its own subclass in for a plain widget's tag, and a Material theme swaps in Material's. */
  protected override createViewFor(
    tag: string,
    context: Context,
    attrs: AttributeSet,
    parent: View | null,
  ): View | null {
    const substitute = appCompatSubstitute(tag, context);
    return substitute ? createView(substitute, context, attrs) : super.createViewFor(tag, context, attrs, parent);
  }
}
