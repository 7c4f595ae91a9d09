// Annotations that are notes for Android Studio's inspections. They mean nothing at run time, on a phone or here.
import { javaClass } from '../../java/runtime/core/declare';
import { JavaObject } from '../../java/runtime/lang/object';

const ANDROIDX_MARKERS = `AnyRes AnyThread ArrayRes AttrRes BoolRes CallSuper CheckResult ColorInt ColorRes DimenRes
  Dimension DrawableRes IdRes IntegerRes Keep LayoutRes MainThread MenuRes NonNull Nullable PluralsRes Px RawRes
  StringRes StyleRes StyleableRes UiThread VisibleForTesting WorkerThread XmlRes`.split(/\s+/);

/** Each annotation's elements. */
const ANNOTATIONS: Readonly<Record<string, Record<string, string>>> = {
  ...Object.fromEntries(ANDROIDX_MARKERS.map((name) => [`androidx.annotation.${name}`, {}])),
  'androidx.annotation.RequiresApi': { value: 'int value()', api: 'int api()' },
  'androidx.annotation.IntDef': { value: 'int[] value()', flag: 'boolean flag()' },
  'androidx.annotation.StringDef': { value: 'String[] value()' },
  'androidx.annotation.IntRange': { from: 'long from()', to: 'long to()' },
  'androidx.annotation.FloatRange': { from: 'double from()', to: 'double to()' },
  'android.annotation.SuppressLint': { value: 'String[] value()' },
  'android.annotation.TargetApi': { value: 'int value()' },
};

for (const [name, elements] of Object.entries(ANNOTATIONS)) {
  class Annotation extends JavaObject {
    [element: string]: unknown;
  }
  javaClass(`public @interface ${name}`, { abstract: elements })(Annotation);
}
