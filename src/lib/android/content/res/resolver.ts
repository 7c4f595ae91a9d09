// Follows references and style parents through the resource table, for one orientation.
import { notSimulated } from '../../../java/runtime/core/halt';
import type { ResourceName } from '../../../resources/model/names';
import type { Screen } from '../../../resources/model/qualifiers';
import type { ResourceTable } from '../../../resources/model/table';
import { NULL_VALUE, type AttributeValues, type Value } from '../../../resources/model/value';

/** Android gives up on a chain of references here, which is how it survives a circular one. */
const MOST_REFERENCES = 20;

export const NO_VALUES: AttributeValues = new Map();

/** The end of a chain of references. It is still a theme attribute if the theme lacks that attribute. */
export interface Resolved {
  readonly value: Value;
  /** The resource that holds the value, unless it was written in place. */
  readonly name: ResourceName | undefined;
}

export class Resolver {
  private readonly values = new Map<ResourceName, Value | undefined>();
  private readonly styles = new Map<ResourceName, AttributeValues>();

  constructor(
    readonly table: ResourceTable,
    readonly screen: Screen,
  ) {}

  resolve(start: Value, theme: AttributeValues = NO_VALUES): Resolved {
    let value = start;
    let name: ResourceName | undefined;
    for (let step = 0; step < MOST_REFERENCES; step++) {
      if (value.kind === 'reference') {
        name = value.name;
        value = this.lookUp(name) ?? NULL_VALUE;
      } else if (value.kind === 'theme-attribute' && theme.has(value.name)) {
        value = theme.get(value.name)!;
      } else break;
    }
    if (value.kind === 'not-simulated') notSimulated(value.what);
    return { value, name };
  }

  /** Gives undefined if there is no such resource, or none for this screen. */
  resolveId(id: number, theme?: AttributeValues): Resolved | undefined {
    const name = this.table.nameOf(id);
    return name !== undefined && this.lookUp(name) ? this.resolve({ kind: 'reference', name }, theme) : undefined;
  }

  /** A style's items over those of its parents. Anything but a style has none. */
  itemsOf(name: ResourceName | undefined): AttributeValues {
    if (name === undefined) return NO_VALUES;
    const known = this.styles.get(name);
    if (known) return known;
    // This ends the walk up through styles that extend each other.
    this.styles.set(name, NO_VALUES);
    const { value } = this.resolve({ kind: 'reference', name });
    if (value.kind === 'style') this.styles.set(name, new Map([...this.itemsOf(value.parent), ...value.items]));
    return this.styles.get(name)!;
  }

  private lookUp(name: ResourceName): Value | undefined {
    if (!this.values.has(name)) this.values.set(name, this.table.lookUp(name, this.screen));
    return this.values.get(name);
  }
}
