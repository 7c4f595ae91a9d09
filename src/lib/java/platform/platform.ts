import { isNear, isUnindexed, isWellKnownLibrary } from '../../diagnostics/unsupported';
import { readClassName, type PlatformNames } from './format';
import { PlatformClass } from './platform-class';

/** The packages of the old support library. Its classes are not indexed. */
const SUPPORT_PACKAGE =
  /^android\.support\.(annotation|compat|constraint|core(ui|utils)|fragment|graphics|media|multidex|transition|test|customtabs|percent|design(\.(widget|button|card|chip|internal|bottom\w+))?|v(4|7|13|14)\.(app|appcompat|cardview|content|graphics|math|net|media|os|preference|print|provider|recyclerview|text|util|view|widget))(\.|$)/;

/** The public classes of Android, its part of the JDK, AndroidX and Material. */
export class Platform {
  private readonly classes = new Map<string, PlatformClass>();

  constructor(private readonly names: PlatformNames) {
    for (const [packageName, lines] of Object.entries(names)) {
      for (const line of lines.split('\n')) {
        const platformClass = new PlatformClass(this, `${packageName}.${readClassName(line)}`, line);
        this.classes.set(platformClass.name, platformClass);
      }
    }
  }

  /** By full name, with a dot or a `$` before a nested name. */
  classNamed(name: string): PlatformClass | undefined {
    return this.classes.get(name.replaceAll('$', '.'));
  }

  /** Whether the package holds any class itself, as `import name.*` requires. */
  hasPackage(name: string): boolean {
    return Object.hasOwn(this.names, name);
  }

  /** Whether a package or a class lies within a well-known library that is not indexed, or only in part. */
  isThirdParty(name: string): boolean {
    return (
      (isWellKnownLibrary(name) || isUnindexed(name) || SUPPORT_PACKAGE.test(name)) && !this.isMisspeltAndroidx(name)
    );
  }

  /** The support library's classes kept their simple names in AndroidX, so its index shows a slip in either. */
  private isMisspeltAndroidx(name: string): boolean {
    const simpleName = /^(?:android\.support|androidx\.recyclerview)\..*?\.?\b([A-Z]\w*)/.exec(name)?.[1];
    if (!simpleName || this.classesWithSimpleName(simpleName).length > 0) return false;
    return [...this.classes.keys()].some(
      (known) => known.startsWith('androidx.') && isNear(known.slice(known.lastIndexOf('.') + 1), simpleName),
    );
  }

  /** Full names, those in the everyday packages first. */
  classesWithSimpleName(simpleName: string): string[] {
    const suffix = `.${simpleName}`;
    return [...this.classes.values()]
      .filter(({ name }) => name.endsWith(suffix))
      .sort((first, second) => Number(second.hasKnownMembers) - Number(first.hasKnownMembers))
      .map(({ name }) => name);
  }
}
