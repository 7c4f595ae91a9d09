import { builtInName, builtInValue, findBuiltInId } from '../built-in';
import { APP_PACKAGE_ID, isAndroidName, resourceId, resourceTypeOf, type ResourceName } from './names';
import { bestVariant, type Qualifiers, type Screen } from './qualifiers';
import type { Value } from './value';

export interface Variant {
  readonly qualifiers: Qualifiers;
  readonly value: Value;
}

/** By their paths under `assets/`. */
export type Assets = ReadonlyMap<string, string | Uint8Array>;

/** An app's resources, in front of the built-in ones. It never changes, so any number of runs can share it. */
export class ResourceTable {
  private readonly ids = new Map<ResourceName, number>();
  private readonly names = new Map<number, ResourceName>();

  constructor(
    readonly packageName: string,
    private readonly variants: ReadonlyMap<ResourceName, readonly Variant[]>,
    /** From the manifest. It decides how `start` and `left` attributes settle a conflict. */
    readonly supportsRtl = false,
    readonly assets: Assets = new Map(),
  ) {
    const counts = new Map<string, number>();
    for (const name of [...variants.keys()].sort()) {
      const type = resourceTypeOf(name);
      const index = counts.get(type) ?? 0;
      counts.set(type, index + 1);
      const id = findBuiltInId(name) ?? resourceId(APP_PACKAGE_ID, type, index);
      this.ids.set(name, id);
      this.names.set(id, name);
    }
  }

  /** The app's own, in alphabetical order. */
  get ownNames(): ResourceName[] {
    return [...this.ids.keys()];
  }

  /** 0 if there is no such resource. */
  idOf(name: ResourceName): number {
    return this.ids.get(name) ?? findBuiltInId(name) ?? 0;
  }

  nameOf(id: number): ResourceName | undefined {
    return this.names.get(id) ?? builtInName(id);
  }

  /** With its package: `com.example:layout/main`. */
  fullName(name: ResourceName): string {
    return isAndroidName(name) ? name : `${this.packageName}:${name}`;
  }

  lookUp(name: ResourceName, screen: Screen): Value | undefined {
    return bestVariant(this.variants.get(name) ?? [], screen)?.value ?? builtInValue(name, screen);
  }
}
