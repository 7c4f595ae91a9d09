// The text of the index, which tools/platform-names writes and `Platform` reads.

/** By package, one line for each class: its name within the package, and then any details. */
export type PlatformNames = Readonly<Record<string, string>>;

export interface ClassDetails {
  /** Binary names. */
  readonly supertypes: readonly string[];
  readonly fields: readonly string[];
  /** By name, each overload's erased simple parameter types. Overrides are left out. */
  readonly methods: ReadonlyMap<string, readonly (readonly string[])[]>;
}

const SECTION = ';';

/** Such as `Toast;;LENGTH_LONG LENGTH_SHORT;setText(CharSequence|int) show()`. */
export function writeClassLine(name: string, details: ClassDetails | undefined): string {
  if (!details) return name;
  const methods = Array.from(details.methods, ([method, overloads]) => `${method}(${overloads.join('|')})`);
  return [name, details.supertypes.join(' '), details.fields.join(' '), methods.join(' ')].join(SECTION);
}

export function readClassName(line: string): string {
  return line.split(SECTION, 1)[0];
}

export function readClassDetails(line: string): ClassDetails | undefined {
  if (!line.includes(SECTION)) return undefined;
  const [, supertypes, fields, methods] = line.split(SECTION).map((section) => listIn(section, ' '));
  return { supertypes, fields, methods: new Map(methods.map(readMethod)) };
}

function readMethod(text: string): [string, string[][]] {
  const [name, overloads] = text.split(/[()]/);
  return [name, overloads.split('|').map((parameters) => listIn(parameters, ','))];
}

function listIn(text: string, separator: string): string[] {
  return text === '' ? [] : text.split(separator);
}
