// Everything that a name in XML can mean: the app's resources, the built-in ones, and real ones that ListLab lacks.
import { knownFormat } from '../attributes';
import { findBuiltInId } from '../built-in';
import { isHidden } from '../built-in/ids';
import { OLD_THEME } from '../built-in/themes';
import type { Format } from '../model/format';
import { attributeOfResource, isAndroidName, resourceTypeOf, type ResourceName } from '../model/names';
import type { Value } from '../model/value';
import type { PlatformResources } from '../platform';
import type { Definition } from '../read/draft';
import type { Report } from '../xml/reporter';
import type { Site } from '../xml/xml-node';
import { scalableSizeOf, standInFor, type StandIn } from './stand-ins';

export interface Project {
  readonly packageName: string;
  readonly definitions: readonly Definition[];
  /** Whether it is built with AppCompat and the Material library. */
  readonly usesLibraries: boolean;
  /** Those of its Java files, and its own. */
  readonly ownPackages: readonly string[];
}

export interface FoundAttribute {
  readonly format: Format;
  readonly isSimulated: boolean;
}

export class Scope {
  /** What stands for each real resource that the app names and ListLab lacks. */
  readonly standIns = new Map<ResourceName, Value>();
  /** Set when a name turned up that only the full list of real names can settle. */
  needsPlatform = false;
  private readonly own: ReadonlyMap<ResourceName, Definition>;

  constructor(
    readonly project: Project,
    private readonly platform: PlatformResources | undefined,
    readonly report: Report,
  ) {
    this.own = new Map(project.definitions.map((definition) => [definition.name, definition]));
  }

  /** Reports a reference to nothing, and warns of one to something that ListLab lacks. */
  check(name: ResourceName, site: Site): void {
    if (resourceTypeOf(name) === 'font') this.report(site, 'no-effect', `The font @${name}`);
    if (OLD_THEME.test(name) && this.has(name))
      this.report(site, 'resource-approximated', `@${name}`, 'a Material theme');
    if (this.has(name)) return;
    if (this.borrow(name)) this.standInFor(name).warn(site, this.report);
    else if (this.isPrivate(name)) this.report(site, 'resource-is-private', name);
    else this.report(site, 'resource-not-found', this.describe(name));
  }

  has(name: ResourceName): boolean {
    return this.own.has(name) || (this.canSee(name) && findBuiltInId(name) !== undefined && !isHidden(name));
  }

  /** If the name is a real one, gives it a stand-in. */
  borrow(name: ResourceName): boolean {
    const isReal = scalableSizeOf(name) !== undefined || (this.platformFor(name)?.has(name) ?? false);
    if (isReal) this.standIns.set(name, this.standInFor(name).value);
    return isReal;
  }

  attribute(name: ResourceName): FoundAttribute | undefined {
    const draft = this.own.get(name)?.draft;
    if (draft?.kind === 'attribute') return { format: draft.format, isSimulated: true };
    const known = this.canSee(name) ? knownFormat(attributeOfResource(name)) : undefined;
    const format = known ?? this.platformFor(name)?.formatOf(name);
    return format && { format, isSimulated: known !== undefined };
  }

  /** As aapt2 does: `string/title (aka com.example:string/title)`. */
  describe(name: string): string {
    return name.includes(':') ? name : `${name} (aka ${this.project.packageName}:${name})`;
  }

  /** A name that spells out the app's package means the same without it. */
  localName(name: ResourceName): ResourceName {
    const prefix = `${this.project.packageName}:`;
    return name.startsWith(prefix) ? name.slice(prefix.length) : name;
  }

  private standInFor(name: ResourceName): StandIn {
    return standInFor(name, scalableSizeOf(name) ?? this.platform?.valueTextOf(name));
  }

  private isPrivate(name: ResourceName): boolean {
    return (isAndroidName(name) && findBuiltInId(name) !== undefined) || Boolean(this.platform?.isPrivate(name));
  }

  private platformFor(name: ResourceName): PlatformResources | undefined {
    if (!this.canSee(name)) return undefined;
    this.needsPlatform ||= !this.platform;
    return this.platform;
  }

  private canSee(name: ResourceName): boolean {
    return isAndroidName(name) || (this.project.usesLibraries && !name.includes(':'));
  }
}
