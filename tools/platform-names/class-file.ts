// Reads the declarations in a class file, as chapter 4 of the Java Virtual Machine Specification lays them out.

export const Flag = {
  public: 0x1,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  varargs: 0x80,
  interface: 0x200,
  abstract: 0x400,
  synthetic: 0x1000,
} as const;

export type ConstantValue = number | bigint | string;

export interface Declaration {
  readonly name: string;
  readonly flags: number;
  /** Their binary names. */
  readonly annotations: readonly string[];
}

export interface RealMember extends Declaration {
  /** Binary names, with `[]` for arrays. Absent for a field. */
  readonly parameters: readonly string[] | undefined;
  readonly type: string;
  readonly thrown: readonly string[];
  readonly constant: ConstantValue | undefined;
}

/** Its name is the binary name. */
export interface RealClass extends Declaration {
  readonly supertypes: readonly string[];
  readonly members: readonly RealMember[];
}

const Tag = { text: 1, int: 3, float: 4, long: 5, double: 6, class: 7, string: 8 } as const;
/** The sizes of the constant pool's entries that are not text, by tag. */
// prettier-ignore
const ENTRY_BYTES: Record<number, number> = {
  3: 4, 4: 4, 5: 8, 6: 8, 7: 2, 8: 2, 9: 4, 10: 4, 11: 4, 12: 4, 15: 3, 16: 2, 17: 4, 18: 4, 19: 2, 20: 2,
};
const MAGIC_AND_VERSION_BYTES = 8;
// prettier-ignore
const PRIMITIVES: Record<string, string> = {
  B: 'byte', C: 'char', D: 'double', F: 'float', I: 'int', J: 'long', S: 'short', Z: 'boolean', V: 'void',
};

class Cursor {
  constructor(
    private readonly bytes: Buffer,
    private offset = 0,
  ) {}

  take(length: number): Buffer {
    this.offset += length;
    return this.bytes.subarray(this.offset - length, this.offset);
  }

  number(length = 2): number {
    this.offset += length;
    return this.bytes.readUIntBE(this.offset - length, length);
  }

  list<Item>(read: () => Item): Item[] {
    return Array.from({ length: this.number() }, read);
  }
}

class ConstantPool {
  private readonly entries: { tag: number; bytes: Buffer }[] = [];

  constructor(cursor: Cursor) {
    const count = cursor.number();
    for (let index = 1; index < count; index++) {
      const tag = cursor.number(1);
      this.entries[index] = { tag, bytes: cursor.take(tag === Tag.text ? cursor.number() : ENTRY_BYTES[tag]) };
      if (tag === Tag.long || tag === Tag.double) index++;
    }
  }

  value(index: number): ConstantValue {
    const { tag, bytes } = this.entries[index];
    if (tag === Tag.int) return bytes.readInt32BE();
    if (tag === Tag.float) return bytes.readFloatBE();
    if (tag === Tag.long) return bytes.readBigInt64BE();
    if (tag === Tag.double) return bytes.readDoubleBE();
    return tag === Tag.text ? bytes.toString() : this.value(bytes.readUInt16BE());
  }

  text(index: number): string {
    return String(this.value(index));
  }

  className(index: number): string {
    return this.text(index).replaceAll('/', '.');
  }
}

type Attributes = Map<string, Cursor>;

export function readClassFile(bytes: Buffer): RealClass {
  const cursor = new Cursor(bytes, MAGIC_AND_VERSION_BYTES);
  const pool = new ConstantPool(cursor);
  const topLevelFlags = cursor.number();
  const self = cursor.number();
  const superclass = cursor.number();
  const supertypes = [superclass, ...cursor.list(() => cursor.number())].filter((index) => index !== 0);
  const fields = cursor.list(() => readMember(cursor, pool));
  const methods = cursor.list(() => readMember(cursor, pool));
  const attributes = readAttributes(cursor, pool);
  return {
    name: pool.className(self),
    flags: readNestedFlags(attributes, self) ?? topLevelFlags,
    annotations: readAnnotations(attributes, pool),
    supertypes: supertypes.map((index) => pool.className(index)),
    members: [...fields, ...methods],
  };
}

function readMember(cursor: Cursor, pool: ConstantPool): RealMember {
  const flags = cursor.number();
  const name = pool.text(cursor.number());
  const descriptor = pool.text(cursor.number());
  const attributes = readAttributes(cursor, pool);
  const types = typesIn(descriptor);
  const exceptions = attributes.get('Exceptions');
  const constant = attributes.get('ConstantValue');
  return {
    name,
    flags,
    annotations: readAnnotations(attributes, pool),
    parameters: descriptor.startsWith('(') ? types.slice(0, -1) : undefined,
    type: types[types.length - 1],
    thrown: exceptions?.list(() => pool.className(exceptions.number())) ?? [],
    constant: constant && pool.value(constant.number()),
  };
}

function typesIn(descriptor: string): string[] {
  return Array.from(descriptor.matchAll(/(\[*)(?:L([^;]+);|([A-Z]))/g), ([, dimensions, className, primitive]) => {
    return (className?.replaceAll('/', '.') ?? PRIMITIVES[primitive]) + '[]'.repeat(dimensions.length);
  });
}

function readAttributes(cursor: Cursor, pool: ConstantPool): Attributes {
  return new Map(cursor.list(() => [pool.text(cursor.number()), new Cursor(cursor.take(cursor.number(4)))]));
}

/** A nested class's own modifiers are kept only in the table of inner classes. */
function readNestedFlags(attributes: Attributes, self: number): number | undefined {
  const table = attributes.get('InnerClasses');
  const rows = table?.list(() => {
    return { inner: table.number(), outer: table.number(), name: table.number(), flags: table.number() };
  });
  return rows?.find((row) => row.inner === self)?.flags;
}

function readAnnotations(attributes: Attributes, pool: ConstantPool): string[] {
  return ['RuntimeVisibleAnnotations', 'RuntimeInvisibleAnnotations'].flatMap((attribute) => {
    const cursor = attributes.get(attribute);
    return cursor?.list(() => typesIn(pool.text(readAnnotation(cursor)))[0]) ?? [];
  });
}

/** Gives the index of its type, and skips its values. */
function readAnnotation(cursor: Cursor): number {
  const type = cursor.number();
  cursor.list(() => {
    cursor.number();
    skipAnnotationValue(cursor);
  });
  return type;
}

function skipAnnotationValue(cursor: Cursor): void {
  const tag = cursor.take(1).toString();
  if (tag === '@') readAnnotation(cursor);
  else if (tag === '[') cursor.list(() => skipAnnotationValue(cursor));
  else cursor.take(tag === 'e' ? 4 : 2);
}
