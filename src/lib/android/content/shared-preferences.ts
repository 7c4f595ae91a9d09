// Preferences last as long as the run: through rotation and from one activity to the next.
import { java, javaClass } from '../../java/runtime/core/declare';
import { perRun } from '../../java/runtime/core/machine';
import { cast, castToString } from '../../java/runtime/core/types';
import type { Reference } from '../../java/runtime/core/values';
import { JavaBoolean } from '../../java/runtime/lang/boolean';
import { Float } from '../../java/runtime/lang/float';
import { Integer } from '../../java/runtime/lang/integer';
import { Long } from '../../java/runtime/lang/long';
import { JavaObject } from '../../java/runtime/lang/object';
import { HashMap } from '../../java/runtime/util/hash-map';
import { HashSet } from '../../java/runtime/util/hash-set';
import { JavaSet } from '../../java/runtime/util/set';
import type { Context } from './context';

type Key = string | null;

const files = perRun(() => new Map<Key, SharedPreferences>());

@javaClass('public interface android.content.SharedPreferences')
export class SharedPreferences extends JavaObject {
  readonly values = new Map<Key, Reference>();

  static named(name: Key): SharedPreferences {
    if (!files().has(name)) files().set(name, new SharedPreferences());
    return files().get(name)!;
  }

  @java('default String getString(String key, String defaultValue)')
  getString(key: Key, fallback: string | null): string | null {
    return castToString(this.values.get(key) ?? fallback);
  }

  @java('default Set<String> getStringSet(String key, Set<String> defaultValues)')
  getStringSet(key: Key, fallback: JavaSet<string> | null): Reference {
    return cast(this.values.get(key) ?? fallback, JavaSet);
  }

  @java('default int getInt(String key, int defaultValue)')
  getInt(key: Key, fallback: number): number {
    return this.contains(key) ? cast(this.values.get(key), Integer).value : fallback;
  }

  @java('default long getLong(String key, long defaultValue)')
  getLong(key: Key, fallback: bigint): bigint {
    return this.contains(key) ? cast(this.values.get(key), Long).value : fallback;
  }

  @java('default float getFloat(String key, float defaultValue)')
  getFloat(key: Key, fallback: number): number {
    return this.contains(key) ? cast(this.values.get(key), Float).value : fallback;
  }

  @java('default boolean getBoolean(String key, boolean defaultValue)')
  getBoolean(key: Key, fallback: boolean): boolean {
    return this.contains(key) ? cast(this.values.get(key), JavaBoolean).value : fallback;
  }

  @java('default Map<String, ?> getAll()')
  getAll(): HashMap<Key, Reference> {
    const all = new HashMap<Key, Reference>();
    for (const [key, value] of this.values) all.put(key, value);
    return all;
  }

  @java('default boolean contains(String key)')
  contains(key: Key): boolean {
    return this.values.has(key);
  }

  @java('default SharedPreferences.Editor edit()')
  edit(): PreferencesEditor {
    return new PreferencesEditor(this.values);
  }
}

@javaClass('public interface android.content.SharedPreferences$Editor')
class PreferencesEditor extends JavaObject {
  /** Null stands for a removal. */
  private readonly changes = new Map<Key, Reference>();
  private clearsFirst = false;

  constructor(private readonly values = new Map<Key, Reference>()) {
    super();
  }

  @java('default SharedPreferences.Editor putString(String key, String value)')
  @java('default SharedPreferences.Editor remove(String key)')
  put(key: Key, value: Reference = null): this {
    this.changes.set(key, value);
    return this;
  }

  @java('default SharedPreferences.Editor putStringSet(String key, Set<String> values)')
  putStringSet(key: Key, values: JavaSet<string> | null): this {
    if (!values) return this.put(key);
    const copy = new HashSet<string>();
    copy.addAll(values);
    return this.put(key, copy);
  }

  @java('default SharedPreferences.Editor putInt(String key, int value)')
  putInt(key: Key, value: number): this {
    return this.put(key, Integer.valueOf(value));
  }

  @java('default SharedPreferences.Editor putLong(String key, long value)')
  putLong(key: Key, value: bigint): this {
    return this.put(key, Long.valueOf(value));
  }

  @java('default SharedPreferences.Editor putFloat(String key, float value)')
  putFloat(key: Key, value: number): this {
    return this.put(key, Float.valueOf(value));
  }

  @java('default SharedPreferences.Editor putBoolean(String key, boolean value)')
  putBoolean(key: Key, value: boolean): this {
    return this.put(key, JavaBoolean.valueOf(value));
  }

  @java('default SharedPreferences.Editor clear()')
  clear(): this {
    this.clearsFirst = true;
    return this;
  }

  @java('default boolean commit()')
  @java('default void apply()')
  commit(): boolean {
    if (this.clearsFirst) this.values.clear();
    for (const [key, value] of this.changes) {
      if (value === null) this.values.delete(key);
      else this.values.set(key, value);
    }
    this.changes.clear();
    this.clearsFirst = false;
    return true;
  }
}

@javaClass('public class android.preference.PreferenceManager')
export class PreferenceManager extends JavaObject {
  @java('public static SharedPreferences getDefaultSharedPreferences(Context context)')
  static getDefaultSharedPreferences(context: Context): SharedPreferences {
    return context.getSharedPreferences(`${context.getPackageName()}_preferences`, 0);
  }
}
