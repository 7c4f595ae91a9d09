import { java, javaClass } from '../../../java/runtime/core/declare';
import { currentMachine } from '../../../java/runtime/core/machine';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import type { ClassObject } from '../../../java/runtime/lang/class';
import { IllegalStateException, RuntimeException } from '../../../java/runtime/lang/exceptions';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Activity } from '../activity';
import type { Application } from '../application';
import type { ComponentActivity } from '../compat/component-activity';
import { CompatFragment } from '../fragment/fragment';
import type { Owner } from './lifecycle';
import './lifecycle';

type StoreOwner = (ComponentActivity | CompatFragment) & Owner;

@javaClass('public abstract class androidx.lifecycle.ViewModel', { constructors: 'default' })
export class ViewModel extends JavaObject {
  @java('protected void onCleared()')
  onCleared(): void {}
}

@javaClass('public class androidx.lifecycle.AndroidViewModel extends ViewModel')
export class AndroidViewModel extends ViewModel {
  private application: Application | null = null;

  @java('public AndroidViewModel(Application application)')
  init(application: Application | null): void {
    this.application = application;
  }

  @java('public <T extends Application> T getApplication()')
  getApplication(): Application | null {
    return this.application;
  }
}

@javaClass('public interface androidx.lifecycle.ViewModelProvider$Factory', {
  abstract: { create: '<T extends ViewModel> T create(Class<T> modelClass)' },
})
export abstract class ViewModelFactory extends JavaObject {
  abstract create(type: ClassObject): ViewModel;
}

/** Keeps each model among the things that its owner's successor inherits after a rotation. */
@javaClass('public class androidx.lifecycle.ViewModelProvider')
export class ViewModelProvider extends JavaObject {
  private owner!: StoreOwner;
  private factory: ViewModelFactory | null = null;
  private activity!: Activity;
  private retained!: Map<string, JavaObject>;

  @java('public ViewModelProvider(ViewModelStoreOwner owner)')
  @java('public ViewModelProvider(ViewModelStoreOwner owner, ViewModelProvider.Factory factory)')
  init(given: StoreOwner | null, factory: ViewModelFactory | null = null): void {
    const owner = requireNonNull(given);
    this.owner = owner;
    this.factory = factory;
    if (owner instanceof CompatFragment) {
      if (!owner.record) throw new IllegalStateException("Can't access ViewModels from detached fragment");
      this.activity = owner.record.manager.activity;
      this.retained = owner.record.retained;
    } else if (owner.getApplication()) {
      this.activity = owner;
      this.retained = owner.retained;
    } else {
      throw new IllegalStateException(
        "Your activity is not yet attached to the Application instance. You can't request ViewModel before onCreate call.",
      );
    }
  }

  @java('public <T extends ViewModel> T get(Class<T> modelClass)')
  get(type: ClassObject | null): JavaObject {
    return this.getByKey(requireNonNull(type).getName(), type!);
  }

  @java('public <T extends ViewModel> T get(String key, Class<T> modelClass)')
  getByKey(key: string, type: ClassObject): JavaObject {
    const model = this.retained.get(key) ?? this.factory?.create(type) ?? this.construct(type.getName());
    this.retained.set(key, model);
    this.owner.getLifecycle().onDestroy(() => {
      if (!this.activity.isBeingRecreated && this.retained.delete(key)) (model as ViewModel).onCleared();
    });
    return model;
  }

  private construct(className: string): JavaObject {
    const appClass = currentMachine().program?.findClass(className);
    const isAndroidModel = appClass?.type.prototype instanceof AndroidViewModel;
    const constructor = appClass?.findConstructor(isAndroidModel ? ['android.app.Application'] : []);
    if (!appClass?.isPublic || !constructor?.isPublic) {
      throw new RuntimeException(`Cannot create an instance of class ${className}`);
    }
    return isAndroidModel ? constructor.newInstance(this.activity.getApplication()) : constructor.newInstance();
  }
}

/** Older tutorials' way to a provider. */
@javaClass('public class androidx.lifecycle.ViewModelProviders')
export class ViewModelProviders extends JavaObject {
  @java('public static ViewModelProvider of(ViewModelStoreOwner owner)')
  @java('public static ViewModelProvider of(ViewModelStoreOwner owner, ViewModelProvider.Factory factory)')
  static of(owner: StoreOwner | null, factory: ViewModelFactory | null = null): ViewModelProvider {
    const provider = new ViewModelProvider();
    provider.init(owner, factory);
    return provider;
  }
}
