import { constant, java, javaClass } from '../../java/runtime/core/declare';
import { requireReceiver } from '../../java/runtime/core/nulls';
import { binaryNameOf } from '../../java/runtime/core/types';
import type { JavaClass, Reference } from '../../java/runtime/core/values';
import type { CharSequenceValue } from '../../java/runtime/lang/char-sequence';
import type { ClassObject } from '../../java/runtime/lang/class';
import { RuntimeException } from '../../java/runtime/lang/exceptions';
import { JavaObject } from '../../java/runtime/lang/object';
import { throwableClass } from '../../java/runtime/lang/throwable-class';
import { ArrayList } from '../../java/runtime/util/array-list';
import type { Uri } from '../net/uri';
import { Bundle } from '../os/bundle';
import {
  ARRAY_TYPES,
  declareMethod,
  LIST_TYPES,
  OBJECT_TYPES,
  PRIMITIVE_TYPES,
  reference,
  TEXT_TYPES,
} from '../os/bundle-types';
import { marshalledCopy } from '../os/marshalling';
import type { Context } from './context';

@throwableClass('public class android.content.ActivityNotFoundException extends RuntimeException')
export class ActivityNotFoundException extends RuntimeException {}

function withExtraAccessors({ prototype }: JavaClass): void {
  const references = [...TEXT_TYPES, ...ARRAY_TYPES, ...OBJECT_TYPES, reference('Bundle', Bundle)];
  for (const type of [...PRIMITIVE_TYPES, ...references, ...LIST_TYPES]) {
    const { name, parameter, result } = type;
    const fallback = PRIMITIVE_TYPES.includes(type) ? `, ${parameter} defaultValue` : '';
    const getter = `public ${result} get${name}Extra(String name${fallback})`;
    declareMethod(prototype, `get${name}Extra`, [getter], function (this: Intent, key: string, otherwise?: unknown) {
      return (this.extras ?? new Bundle()).read(type, key, otherwise);
    });
    const setter = `public Intent put${LIST_TYPES.includes(type) ? name : ''}Extra(String name, ${parameter} value)`;
    declareMethod(prototype, `put${name}Extra`, [setter], function (this: Intent, key: string, value: unknown) {
      return this.put(key, type.store(value));
    });
  }
}

@javaClass('public class android.content.Intent implements Parcelable, Cloneable')
@withExtraAccessors
export class Intent extends JavaObject {
  @constant static readonly ACTION_MAIN = 'android.intent.action.MAIN';
  @constant static readonly ACTION_VIEW = 'android.intent.action.VIEW';
  @constant static readonly ACTION_EDIT = 'android.intent.action.EDIT';
  @constant static readonly ACTION_PICK = 'android.intent.action.PICK';
  @constant static readonly ACTION_CALL = 'android.intent.action.CALL';
  @constant static readonly ACTION_DIAL = 'android.intent.action.DIAL';
  @constant static readonly ACTION_SEND = 'android.intent.action.SEND';
  @constant static readonly ACTION_SENDTO = 'android.intent.action.SENDTO';
  @constant static readonly ACTION_CHOOSER = 'android.intent.action.CHOOSER';
  @constant static readonly ACTION_GET_CONTENT = 'android.intent.action.GET_CONTENT';
  @constant static readonly ACTION_OPEN_DOCUMENT = 'android.intent.action.OPEN_DOCUMENT';
  @constant static readonly CATEGORY_OPENABLE = 'android.intent.category.OPENABLE';
  @constant static readonly ACTION_WEB_SEARCH = 'android.intent.action.WEB_SEARCH';
  @constant static readonly CATEGORY_DEFAULT = 'android.intent.category.DEFAULT';
  @constant static readonly CATEGORY_HOME = 'android.intent.category.HOME';
  @constant static readonly CATEGORY_LAUNCHER = 'android.intent.category.LAUNCHER';
  @constant static readonly EXTRA_EMAIL = 'android.intent.extra.EMAIL';
  @constant static readonly EXTRA_INTENT = 'android.intent.extra.INTENT';
  @constant static readonly EXTRA_SUBJECT = 'android.intent.extra.SUBJECT';
  @constant static readonly EXTRA_TEXT = 'android.intent.extra.TEXT';
  @constant static readonly EXTRA_TITLE = 'android.intent.extra.TITLE';
  @constant static readonly FLAG_ACTIVITY_CLEAR_TASK = 0x8000;
  @constant static readonly FLAG_ACTIVITY_NO_ANIMATION = 0x10000;
  @constant static readonly FLAG_ACTIVITY_CLEAR_TOP = 0x4000000;
  @constant static readonly FLAG_ACTIVITY_NEW_TASK = 0x10000000;
  @constant static readonly FLAG_ACTIVITY_SINGLE_TOP = 0x20000000;

  /** The activity that an explicit intent names. */
  component: { readonly packageName: string; readonly className: string } | undefined;
  extras: Bundle | null = null;
  private action: string | null = null;
  private data: Uri | null = null;
  private type: string | null = null;
  private flags = 0;
  private categories: readonly string[] = [];

  @java('public Intent()')
  @java('public Intent(String action)')
  @java('public Intent(String action, Uri data)')
  init(action: string | null = null, data: Uri | null = null): void {
    this.action = action;
    this.data = data;
  }

  @java('public Intent(Context context, Class<?> activity)')
  initExplicit(context: Context | null, activity: ClassObject): void {
    this.setClass(context, activity);
  }

  @java('public Intent(Intent other)')
  initAsCopy(other: Intent): void {
    Object.assign(this, other, { extras: other.getExtras() });
  }

  @java('public Object clone()')
  override clone(): Intent {
    const copy = new Intent();
    copy.initAsCopy(this);
    return copy;
  }

  @java('public static Intent createChooser(Intent target, CharSequence title)')
  static createChooser(target: Intent, title: CharSequenceValue | null): Intent {
    return new Intent()
      .setAction(Intent.ACTION_CHOOSER)
      .put(Intent.EXTRA_INTENT, target)
      .put(Intent.EXTRA_TITLE, title);
  }

  /** The intent as another activity receives it. */
  delivered(): Intent {
    return Object.assign(new Intent(), this, { extras: this.extras && marshalledCopy(this.extras) });
  }

  @java('public Intent setClass(Context context, Class<?> activity)')
  setClass(context: Context | null, activity: ClassObject): Intent {
    return this.setClassNameInContext(context, binaryNameOf(activity.type));
  }

  @java('public Intent setClassName(Context context, String className)')
  setClassNameInContext(context: Context | null, className: string): Intent {
    const owner = requireReceiver(context, 'java.lang.String android.content.Context.getPackageName()');
    return this.setClassName(owner.getPackageName(), className);
  }

  @java('public Intent setClassName(String packageName, String className)')
  setClassName(packageName: string, className: string): Intent {
    this.component = { packageName, className };
    return this;
  }

  @java('public String getAction()')
  getAction(): string | null {
    return this.action;
  }

  @java('public Intent setAction(String action)')
  setAction(action: string | null): Intent {
    this.action = action;
    return this;
  }

  @java('public Uri getData()')
  getData(): Uri | null {
    return this.data;
  }

  @java('public String getDataString()')
  getDataString(): string | null {
    return this.data && this.data.toString();
  }

  @java('public Intent setData(Uri data)')
  @java('public Intent setDataAndType(Uri data, String type)')
  setData(data: Uri | null, type: string | null = null): Intent {
    this.data = data;
    this.type = type;
    return this;
  }

  @java('public String getType()')
  getType(): string | null {
    return this.type;
  }

  @java('public Intent setType(String type)')
  setType(type: string | null): Intent {
    return this.setData(null, type);
  }

  @java('public int getFlags()')
  getFlags(): number {
    return this.flags;
  }

  @java('public Intent setFlags(int flags)')
  setFlags(flags: number): Intent {
    this.flags = flags;
    return this;
  }

  @java('public Intent addFlags(int flags)')
  addFlags(flags: number): Intent {
    return this.setFlags(this.flags | flags);
  }

  hasFlag(flag: number): boolean {
    return (this.flags & flag) !== 0;
  }

  @java('public Intent addCategory(String category)')
  addCategory(category: string): Intent {
    this.categories = [...this.categories, category];
    return this;
  }

  @java('public boolean hasCategory(String category)')
  hasCategory(category: string): boolean {
    return this.categories.includes(category);
  }

  put(key: string | null, value: Reference): Intent {
    (this.extras ??= new Bundle()).put(key, value);
    return this;
  }

  @java('public Intent putExtras(Bundle extras)')
  putExtras(extras: Bundle): Intent {
    (this.extras ??= new Bundle()).putAll(extras);
    return this;
  }

  @java('public Bundle getExtras()')
  getExtras(): Bundle | null {
    return this.extras && this.extras.clone();
  }

  @java('public boolean hasExtra(String name)')
  hasExtra(name: string | null): boolean {
    return this.extras?.containsKey(name) ?? false;
  }

  @java('public void removeExtra(String name)')
  removeExtra(name: string | null): void {
    this.extras?.remove(name);
    if (this.extras?.isEmpty()) this.extras = null;
  }

  @java('public <T> ArrayList<T> getParcelableArrayListExtra(String name, Class<? extends T> type)')
  getListExtraOfClass(name: string | null): Reference {
    const value = this.extras?.get(name);
    return value instanceof ArrayList ? value : null;
  }

  @java('public <T> T getParcelableExtra(String name, Class<T> type)')
  @java('public <T extends Serializable> T getSerializableExtra(String name, Class<T> type)')
  getExtraOfClass(name: string | null, type: ClassObject): Reference {
    return this.extras && this.extras.getOfClass(name, type);
  }

  override toString(): string {
    const { packageName = '', className = '' } = this.component ?? {};
    const parts = [
      this.action && `act=${this.action}`,
      this.categories.length > 0 && `cat=[${this.categories.join(',')}]`,
      this.data && `dat=${this.data}`,
      this.type && `typ=${this.type}`,
      this.flags && `flg=0x${this.flags.toString(16)}`,
      this.component && `cmp=${packageName}/${className.replace(`${packageName}.`, '.')}`,
      this.extras && '(has extras)',
    ];
    return `Intent { ${parts.filter(Boolean).join(' ')} }`;
  }
}
