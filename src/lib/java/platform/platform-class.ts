import { readClassDetails, type ClassDetails } from './format';
import type { Platform } from './platform';

/** Stands for a constructor wherever a method's name is asked for. */
export const CONSTRUCTOR = '<init>';
const OBJECT = 'java.lang.Object';

/** A public class of the real platform. */
export class PlatformClass {
  /** As an import names it: `android.view.View.OnClickListener`. */
  readonly name: string;
  private parsedDetails: ClassDetails | undefined;

  constructor(
    private readonly platform: Platform,
    readonly binaryName: string,
    private readonly line: string,
  ) {
    this.name = binaryName.replaceAll('$', '.');
  }

  /** True in the everyday packages. Of any other class only the name is known, so it may have any member. */
  get hasKnownMembers(): boolean {
    return this.details !== undefined;
  }

  /** The direct ones. Object counts as a supertype of interfaces too, since they have its methods. */
  supertypes(): PlatformClass[] {
    if (this.binaryName === OBJECT) return [];
    return [...(this.details?.supertypes ?? []), OBJECT].flatMap((name) => this.platform.classNamed(name) ?? []);
  }

  /** Declared or inherited. */
  hasField(name: string): boolean {
    return this.lineage().some((ancestor) => ancestor.details?.fields.includes(name));
  }

  /**
   * The parameters of each method of that name, declared or inherited, as erased simple names:
   * `int`, `Object[]`, `OnClickListener`, `String...`.
   */
  overloads(name: string): (readonly string[])[] {
    const owners = name === CONSTRUCTOR ? [this] : this.lineage();
    const overloads = owners.flatMap((owner) => owner.details?.methods.get(name) ?? []);
    return [...new Map(overloads.map((parameters) => [parameters.join(), parameters])).values()];
  }

  /** Declared or inherited. */
  memberClass(name: string): PlatformClass | undefined {
    return this.lineage().flatMap((owner) => this.platform.classNamed(`${owner.name}.${name}`) ?? [])[0];
  }

  /** Itself, and then all of its supertypes, nearest first. */
  lineage(): PlatformClass[] {
    const lineage = new Set<PlatformClass>([this]);
    for (const member of lineage) member.supertypes().forEach((supertype) => lineage.add(supertype));
    return [...lineage];
  }

  private get details(): ClassDetails | undefined {
    return (this.parsedDetails ??= readClassDetails(this.line));
  }
}
