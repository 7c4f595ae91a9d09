// What tutorials ask before they start an implicit intent, and how an activity names itself.
import { addsTo, java, javaClass } from '../../java/runtime/core/declare';
import { requireNonNull } from '../../java/runtime/core/nulls';
import { typeInfoOf } from '../../java/runtime/core/type-info';
import { JavaObject } from '../../java/runtime/lang/object';
import { Activity } from '../app/activity';
import { Context } from '../content/context';
import { Intent } from '../content/intent';

@javaClass('public final class android.content.ComponentName implements Parcelable')
export class ComponentName extends JavaObject {
  constructor(
    private readonly packageName = '',
    private readonly className = '',
  ) {
    super();
  }

  @java('public String getPackageName()')
  getPackageName(): string {
    return this.packageName;
  }

  @java('public String getClassName()')
  getClassName(): string {
    return this.className;
  }

  override toString(): string {
    return `ComponentInfo{${this.packageName}/${this.className}}`;
  }
}

@javaClass('public abstract class android.content.pm.PackageManager')
export class PackageManager extends JavaObject {}

@addsTo(Context)
export abstract class PackageContext extends Context {
  @java('public PackageManager getPackageManager()')
  getPackageManager(): PackageManager {
    return new PackageManager();
  }
}

@addsTo(Activity)
export class NamedActivity extends Activity {
  @java('public ComponentName getComponentName()')
  getComponentName(): ComponentName {
    return new ComponentName(this.getPackageName(), typeInfoOf(this).binaryName);
  }
}

@addsTo(Intent)
export class ResolvableIntent extends Intent {
  /** The phone logs every implicit intent, so the system's chooser stands for whatever would take it. */
  @java('public ComponentName resolveActivity(PackageManager manager)')
  resolveActivity(manager: PackageManager | null): ComponentName {
    if (this.component) return new ComponentName(this.component.packageName, this.component.className);
    requireNonNull(manager);
    return new ComponentName('android', 'com.android.internal.app.ResolverActivity');
  }
}
