/** A class, member or attribute: its name, what holds it, and its address within the site. */
export type SearchEntry = readonly [name: string, owner: string, address: string];

/** Every word must appear in the name or its owner. Exact names come first, then those that begin with the last word. */
export function search(entries: readonly SearchEntry[], query: string): SearchEntry[] {
  const words = query.toLowerCase().match(/\w+/g) ?? [];
  const lastWord = words.at(-1);
  if (!lastWord) return [];

  function rank([name]: SearchEntry): number {
    const lowered = name.toLowerCase().replace(/^.*[.:]/, '');
    if (lowered === lastWord) return 0;
    return lowered.startsWith(lastWord as string) ? 1 : 2;
  }

  return entries
    .filter(([name, owner]) => words.every((word) => `${owner} ${name}`.toLowerCase().includes(word)))
    .sort((left, right) => rank(left) - rank(right));
}
