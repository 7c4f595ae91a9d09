import { readClassName, type PlatformNames } from './format';
import { PlatformClass } from './platform-class';
import { isThirdParty } from './third-party';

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

  isThirdParty(name: string): boolean {
    return isThirdParty(name);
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
