import { java, javaClass } from '../../java/runtime/core/declare';
import { requireReceiver } from '../../java/runtime/core/nulls';
import type { Reference } from '../../java/runtime/core/values';
import { IllegalStateException } from '../../java/runtime/lang/exceptions';
import { Context } from './context';
import type { Intent } from './intent';
import type { Resources } from './res/resources';
import type { Theme } from './res/theme';
import type { SharedPreferences } from './shared-preferences';

const CONTEXT = 'android.content.Context';

@javaClass('public class android.content.ContextWrapper extends Context')
export class ContextWrapper extends Context {
  private base: Context | null = null;

  override get wrapped(): Context | null {
    return this.base;
  }

  @java('public ContextWrapper(Context base)')
  initWithBase(base: Context | null): void {
    this.base = base;
  }

  @java('protected void attachBaseContext(Context base)')
  attachBaseContext(base: Context | null): void {
    if (this.base) throw new IllegalStateException('Base context already set');
    this.base = base;
  }

  @java('public Context getBaseContext()')
  getBaseContext(): Context | null {
    return this.base;
  }

  @java('public Resources getResources()')
  getResources(): Resources {
    return this.baseFor('android.content.res.Resources', 'getResources()').getResources();
  }

  @java('public Resources.Theme getTheme()')
  getTheme(): Theme {
    return this.baseFor('android.content.res.Resources$Theme', 'getTheme()').getTheme();
  }

  @java('public void setTheme(int styleId)')
  setTheme(styleId: number): void {
    this.baseFor('void', 'setTheme(int)').setTheme(styleId);
  }

  @java('public Context getApplicationContext()')
  getApplicationContext(): Context {
    return this.baseFor(CONTEXT, 'getApplicationContext()').getApplicationContext();
  }

  @java('public String getPackageName()')
  getPackageName(): string {
    return this.baseFor('java.lang.String', 'getPackageName()').getPackageName();
  }

  @java('public Object getSystemService(String name)')
  getSystemService(name: string): Reference {
    return this.baseFor('java.lang.Object', 'getSystemService(java.lang.String)').getSystemService(name);
  }

  @java('public SharedPreferences getSharedPreferences(String name, int mode)')
  getSharedPreferences(name: string | null, mode: number): SharedPreferences {
    const base = this.baseFor('android.content.SharedPreferences', 'getSharedPreferences(java.lang.String, int)');
    return base.getSharedPreferences(name, mode);
  }

  @java('public void startActivity(Intent intent)')
  startActivity(intent: Intent): void {
    this.baseFor('void', 'startActivity(android.content.Intent)').startActivity(intent);
  }

  override checkAttached(result: string, call: string): void {
    this.baseFor(result, call);
  }

  /** An activity has no base while its fields are initialised, which is a classic crash. */
  protected baseFor(result: string, call: string): Context {
    return this.base ?? requireReceiver<Context>(null, `${result} ${CONTEXT}.${call}`);
  }
}
