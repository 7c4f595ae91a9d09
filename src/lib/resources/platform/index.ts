// The resources that exist on a real phone, simulated or not. They tell a typo from a real name that ListLab lacks.
import { ANY, type Format, type FormatKind } from '../model/format';
import type { ResourceName } from '../model/names';

/** Each list is names with spaces between them, under a key such as `android:color`. A plain value follows its name after `=`. */
export interface PlatformNames {
  readonly resources: Readonly<Record<string, string>>;
  readonly privateResources: Readonly<Record<string, string>>;
  /** Full names of attributes, under a format written as `dimension|enum fill_parent=-1 wrap_content=-2`. */
  readonly attributes: Readonly<Record<string, string>>;
}

type ValueTexts = ReadonlyMap<ResourceName, string | undefined>;

export class PlatformResources {
  private readonly names: ValueTexts;
  private readonly privateNames: ValueTexts;
  private readonly formats = new Map<ResourceName, string>();

  constructor({ resources, privateResources, attributes }: PlatformNames) {
    this.names = namesIn(resources);
    this.privateNames = namesIn(privateResources);
    for (const [format, list] of Object.entries(attributes)) {
      for (const name of list.split(' ')) this.formats.set(name.replace(/^(android:)?/, '$1attr/'), format);
    }
  }

  has(name: ResourceName): boolean {
    return this.names.has(name) || this.formats.has(name);
  }

  /** Known for a colour, a size, a number or a boolean. */
  valueTextOf(name: ResourceName): string | undefined {
    return this.names.get(name);
  }

  isPrivate(name: ResourceName): boolean {
    return this.privateNames.has(name);
  }

  formatOf(name: ResourceName): Format | undefined {
    const [kinds, ...pairs] = this.formats.get(name)?.split(' ') ?? [];
    if (kinds === undefined) return undefined;
    if (kinds === 'any') return ANY;
    const symbols = Object.fromEntries(
      pairs.map((pair) => pair.split('=')).map(([word, value]) => [word, Number(value)]),
    );
    return { kinds: kinds.split('|') as FormatKind[], symbols: pairs.length > 0 ? symbols : undefined };
  }
}

let loaded: PlatformResources | undefined;

/** The list is large and only an unknown name needs it, so it is fetched on first use. */
export async function loadPlatformResources(): Promise<PlatformResources> {
  loaded ??= new PlatformResources((await import('./names.generated')).names);
  return loaded;
}

function namesIn(lists: Readonly<Record<string, string>>): ValueTexts {
  const entries = Object.entries(lists).flatMap(([type, list]) => list.split(' ').map((entry) => `${type}/${entry}`));
  return new Map(entries.map((entry) => entry.split('=') as [ResourceName, string | undefined]));
}
