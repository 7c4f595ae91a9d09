// The classes that a file could import, and which of several namesakes its author most likely means.
import { libraryClass } from '../check/library-symbols';
import { isClassAccessible } from '../check/names/access';
import type { Scope } from '../check/names/scope';
import type { ClassSymbol } from '../check/symbols';
import { libraryClasses } from '../runtime/core/library';

const EVERYDAY_PACKAGES = ['java.util', 'android.view', 'android.widget', 'android.content', 'android.app', 'android'];
const ANDROIDX = 'androidx.';

/** The app's own and then the library's, as far as they can be named from this file. */
export function knownClasses({ program, fileScope }: Scope): ClassSymbol[] {
  const library = [...libraryClasses.keys()].map((name) => libraryClass(name)!);
  return [...program.classes.values(), ...library].filter((symbol) => canBeNamed(symbol, fileScope.root));
}

function canBeNamed(symbol: ClassSymbol, scope: Scope): boolean {
  if (!symbol.name || !isClassAccessible(symbol, scope)) return false;
  if (symbol.nesting === 'member') return canBeNamed(symbol.enclosingClass!, scope);
  return symbol.nesting === 'top-level';
}

/** Likeliest first. Nobody means to import `R.layout`, and nothing can be imported from the unnamed package. */
export function importableClasses(scope: Scope): ClassSymbol[] {
  const prefersAndroidx = [...scope.program.classes.values()].some(({ file }) => file.text.includes(ANDROIDX));
  const preferences: ((symbol: ClassSymbol) => boolean)[] = [
    (symbol) => !symbol.library,
    (symbol) => symbol.binaryName.startsWith(ANDROIDX) === prefersAndroidx,
    ...EVERYDAY_PACKAGES.map((name) => (symbol: ClassSymbol) => symbol.packageName === name),
  ];
  function compare(first: ClassSymbol, second: ClassSymbol): number {
    const deciding = preferences.find((prefers) => prefers(first) !== prefers(second));
    return deciding ? Number(deciding(second)) - Number(deciding(first)) : 0;
  }
  return knownClasses(scope)
    .filter(({ name, packageName }) => packageName && looksLikeClass(name))
    .sort(compare);
}

export function looksLikeClass(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}
