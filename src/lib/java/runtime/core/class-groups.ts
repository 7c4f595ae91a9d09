// Library classes that few apps use. Each group is a download of its own, fetched when a project names one of them.

export interface ClassGroup {
  /** Every word by which source text can reach the group: its outermost classes' simple names, as a rule. */
  readonly words: readonly string[];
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
  const words = new Set(texts.flatMap((text) => text.match(WORD) ?? []));
  const named = groups.filter((group) => group.words.some((word) => words.has(word)));
  await Promise.all(named.map((group) => group.load()));
}

/** For whatever lists the library, as completion and the reference do. */
export async function loadAllClasses(): Promise<void> {
  await Promise.all(groups.map((group) => group.load()));
}
