// Library classes that few apps use. Each group is a download of its own, fetched when a project names one of them.

export interface ClassGroup {
  /** Every word by which source text can reach the group: its outermost classes' simple names, as a rule. */
  readonly words: readonly (string | RegExp)[];
  /** Imports the modules that declare its classes. */
  load(): Promise<unknown>;
}

const WORD = /\w+/g;

const groups: ClassGroup[] = [];

export const classGroups: readonly ClassGroup[] = groups;

export function addClassGroups(added: readonly ClassGroup[]): void {
  groups.push(...added);
}

/** A word counts wherever it stands, even in a comment: a group too many costs only its download. */
export async function loadClassesNamedIn(texts: readonly string[]): Promise<void> {
  await Promise.all(groupsNamedIn(texts).map((group) => group.load()));
}

export function groupsNamedIn(texts: readonly string[]): ClassGroup[] {
  const written = new Set(texts.flatMap((text) => text.match(WORD) ?? []));
  const distinct = [...written];
  const isWritten = (word: string | RegExp): boolean =>
    typeof word === 'string' ? written.has(word) : distinct.some((each) => word.test(each));
  return groups.filter((group) => group.words.some(isWritten));
}

/** For whatever lists the library, as completion and the reference do. */
export async function loadAllClasses(): Promise<void> {
  await Promise.all(groups.map((group) => group.load()));
}

/** What code outside a group needs of it. An import would put the group into the first download. */
export class GroupParts<Parts> {
  ifLoaded: Parts | undefined;

  constructor(private readonly groupName: string) {}

  /** The group's own module calls this. */
  provide(parts: Parts): void {
    this.ifLoaded = parts;
  }

  /** For a method whose name is one of the group's words. */
  get loaded(): Parts {
    if (!this.ifLoaded) throw new Error(`The ${this.groupName} group has not been loaded.`);
    return this.ifLoaded;
  }
}
