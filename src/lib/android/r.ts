// android.R and the libraries' R classes, declared from the built-in resources so that the two cannot drift.
import { constant, javaClass } from '../java/runtime/core/declare';
import { JavaObject } from '../java/runtime/lang/object';
import { builtInIds, findBuiltInId } from '../resources/built-in';
import { isHidden } from '../resources/built-in/ids';
import { fieldNameOf, isAndroidName, resourceTypeOf, type ResourceName } from '../resources/model/names';

const LIBRARY_PACKAGES = ['androidx.appcompat', 'com.google.android.material'];

/** The id of a resource that ListLab is known to have: `builtInId('android:id/text1')`. */
export function builtInId(name: ResourceName): number {
  const id = findBuiltInId(name);
  if (id === undefined) throw new Error(`${name} is not a built-in resource.`);
  return id;
}

function declareResourceClass(packageName: string, names: readonly ResourceName[]): void {
  javaClass(`public final class ${packageName}.R`)(class extends JavaObject {});
  for (const type of new Set(names.map(resourceTypeOf))) {
    const holder = class extends JavaObject {};
    for (const name of names.filter((each) => resourceTypeOf(each) === type)) {
      // Plain assignment would fail for android.R.attr.name, since every class has a read-only `name`.
      Object.defineProperty(holder, fieldNameOf(name), { value: builtInId(name) });
      constant(holder, fieldNameOf(name));
    }
    javaClass(`public static final class ${packageName}.R$${type}`)(holder);
  }
}

const publicNames = [...builtInIds.keys()].filter((name) => !isHidden(name));
const libraryNames = publicNames.filter((name) => !isAndroidName(name));

declareResourceClass('android', publicNames.filter(isAndroidName));
for (const packageName of LIBRARY_PACKAGES) declareResourceClass(packageName, libraryNames);
