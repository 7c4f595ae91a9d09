import { constant, java, javaClass } from '../../java/runtime/core/declare';
import { noEffect } from '../../java/runtime/core/halt';
import { requireNonNull } from '../../java/runtime/core/nulls';
import { typeInfoOf } from '../../java/runtime/core/type-info';
import type { Runnable } from '../../java/runtime/lang/runnable';
import { isMainThread } from '../../java/runtime/threads/thread';
import type { ActivityDeclaration } from '../../resources/model/manifest';
import type { Context } from '../content/context';
import { Intent } from '../content/intent';
import type { SharedPreferences } from '../content/shared-preferences';
import type { Cursor } from '../database/cursor';
import type { LoaderManager } from '../database/loader/loader-manager';
import { ManagedCursors } from '../database/managed-cursors';
import { loaders } from '../database/parts';
import { installedApp } from '../system/installed-app';
import { postToMain } from '../system/main-thread';
import { tracedPost } from '../system/post-tracing';
import type { AttributeSet } from '../util/attribute-set';
import { LayoutInflater } from '../view/layout-inflater';
import type { View } from '../view/view';
import { ActivityDialogs } from './activity-dialogs';
import { activityRequests } from './activity-requests';
import type { Application } from './application';
import { BaseContext } from './base-context';
import type { FragmentManager } from './fragment/fragment-manager';
import { fragments } from './fragment/parts';
import type { Flavor } from './fragment/stage';
import { Window } from './window/window';

interface Result {
  readonly code: number;
  readonly data: Intent | null;
}

/** Activity is built in layers: its lifecycle, its window, its menus, its dialogs. This top one deals with other activities. */
@javaClass(
  'public class android.app.Activity extends android.view.ContextThemeWrapper ' +
    'implements View.OnCreateContextMenuListener',
  { constructors: 'default' },
)
export class Activity extends ActivityDialogs {
  @constant static readonly RESULT_OK = -1;
  @constant static readonly RESULT_CANCELED = 0;
  @constant static readonly RESULT_FIRST_USER = 1;

  result: Result = { code: Activity.RESULT_CANCELED, data: null };
  finishesOthersToo = false;
  /** Takers of results that are not the activity's own, by request code. */
  readonly resultRoutes = new Map<number, (code: number, data: Intent | null) => void>();
  private readonly fragments = this.hostFragments('platform');
  private application: Application | null = null;
  private declaration: ActivityDeclaration | undefined;
  private intent: Intent | null = null;
  private readonly loaders = loaders.ifLoaded?.createManager('platform', this);
  private readonly managedCursors = new ManagedCursors(this.observers);

  protected get hasParentActivity(): boolean {
    return this.declaration?.parentActivity !== undefined;
  }

  /** Gives the activity its context and window, after its constructor and before `onCreate`. */
  attach(application: Application, declaration: ActivityDeclaration, intent: Intent): void {
    const app = installedApp();
    this.application = application;
    this.declaration = declaration;
    this.intent = intent;
    this.attachBaseContext(new BaseContext(application, this));
    this.setTheme(declaration.theme || app.manifest.theme);
    this.window = new Window(this, this);
    this.window.name = typeInfoOf(this).simpleName;
    LayoutInflater.from(this).factory = (...element) => this.createViewFor(...element);
    this.setTitle(app.labelText(declaration.label ?? app.manifest.label) ?? declaration.className);
  }

  /** Undefined in an app that never speaks of fragments, since their classes are then not loaded. */
  protected hostFragments(flavor: Flavor): FragmentManager | undefined {
    const host = fragments.ifLoaded?.createHost(flavor, this);
    if (!host) return undefined;
    this.fragmentHosts.unshift(host);
    this.observers.push(host);
    return host.manager;
  }

  /** Makes the view for a layout's tag, or gives null to leave the tag to the inflater. */
  protected createViewFor(tag: string, context: Context, attrs: AttributeSet, parent: View | null): View | null {
    for (const host of this.fragmentHosts) {
      const view = host.createViewFor(tag, context, attrs, parent);
      if (view) return view;
    }
    return null;
  }

  @java('public android.app.FragmentManager getFragmentManager()')
  getFragmentManager(): FragmentManager {
    return this.fragments!;
  }

  override onBackPressed(): void {
    if (this.collapseActionView()) return;
    if (!this.fragmentHosts.some((host) => host.goBack())) super.onBackPressed();
  }

  @java('public final Application getApplication()')
  getApplication(): Application | null {
    return this.application;
  }

  @java('public Intent getIntent()')
  getIntent(): Intent | null {
    return this.intent;
  }

  @java('public void setIntent(Intent intent)')
  setIntent(intent: Intent | null): void {
    this.intent = intent;
  }

  @java('protected void onNewIntent(Intent intent)')
  onNewIntent(_intent: Intent): void {}

  @java('public String getLocalClassName()')
  getLocalClassName(): string {
    const { binaryName } = typeInfoOf(this);
    const prefix = `${this.getPackageName()}.`;
    return binaryName.startsWith(prefix) ? binaryName.slice(prefix.length) : binaryName;
  }

  @java('public SharedPreferences getPreferences(int mode)')
  getPreferences(mode: number): SharedPreferences {
    return this.getSharedPreferences(this.getLocalClassName(), mode);
  }

  @java('public android.app.LoaderManager getLoaderManager()')
  getLoaderManager(): LoaderManager {
    return this.loaders!;
  }

  @java('public void startManagingCursor(Cursor cursor)')
  startManagingCursor(cursor: Cursor): void {
    this.managedCursors.add(cursor);
  }

  @java('public void stopManagingCursor(Cursor cursor)')
  stopManagingCursor(cursor: Cursor): void {
    this.managedCursors.remove(cursor);
  }

  @java('public final void runOnUiThread(Runnable action)')
  runOnUiThread(action: Runnable): void {
    if (isMainThread()) action.run();
    else postToMain(tracedPost('runOnUiThread', () => action?.run()));
  }

  override startActivity(intent: Intent): void {
    this.startActivityForResult(intent, -1);
  }

  @java('public void startActivityForResult(Intent intent, int requestCode)')
  startActivityForResult(intent: Intent, requestCode: number): void {
    const delivered = requireNonNull(intent).delivered();
    activityRequests().push({ intent: delivered, requestCode: requestCode < 0 ? undefined : requestCode });
  }

  @java('protected void onActivityResult(int requestCode, int resultCode, Intent data)')
  onActivityResult(_requestCode: number, _resultCode: number, _data: Intent | null): void {}

  @java('public final void setResult(int resultCode)')
  @java('public final void setResult(int resultCode, Intent data)')
  setResult(code: number, data: Intent | null = null): void {
    this.result = { code, data };
  }

  @java('public void finishAffinity()')
  @java('public void finishAndRemoveTask()')
  finishAffinity(): void {
    this.finishesOthersToo = true;
    this.finish();
  }

  @java('public boolean onNavigateUp()')
  onNavigateUp(): boolean {
    return this.goToParent();
  }

  /** Goes back to the manifest's parent activity. Returns false if there is none. */
  goToParent(): boolean {
    const parent = this.declaration?.parentActivity;
    if (parent === undefined) return false;
    this.startActivity(new Intent().setClassNameInContext(this, parent).addFlags(Intent.FLAG_ACTIVITY_CLEAR_TOP));
    this.finish();
    return true;
  }

  @java('public void overridePendingTransition(int enterAnimation, int exitAnimation)')
  overridePendingTransition(): void {
    noEffect('Activity.overridePendingTransition');
  }

  @java('public void setFinishOnTouchOutside(boolean finish)')
  setFinishOnTouchOutside(finishes: boolean): void {
    this.getWindow().closesOnTouchOutside = finishes;
  }
}
