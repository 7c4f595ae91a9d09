/** Some of a table's columns, or all of them. */
export class ColumnChoice {
  isAll: boolean;
  readonly listed: Set<number>;

  /** As XML spells it: `*`, or indexes between commas. Anything else among them is passed over. */
  constructor(text: string | null = null) {
    this.isAll = text?.startsWith('*') ?? false;
    const words = text?.split(',') ?? [];
    this.listed = new Set(words.filter((word) => /^\s*\d+\s*$/.test(word)).map(Number));
  }

  has(column: number): boolean {
    return this.isAll || this.listed.has(column);
  }

  set(column: number, isChosen: boolean): void {
    if (isChosen) this.listed.add(column);
    else this.listed.delete(column);
  }

  /** Gives each chosen column an equal part of `spare`, which is negative when the table is too wide. */
  shareOut(spare: number, widths: Map<number, number>, columnCount: number): void {
    // With more columns than px, no column gets any.
    if (this.isAll && columnCount > Math.abs(spare)) return;
    const chosen = this.isAll ? Array.from({ length: columnCount }, (_, column) => column) : [...this.listed];
    const present = chosen.filter((column) => column < columnCount);
    const share = Math.trunc(spare / chosen.length);
    // The shares of columns that the table does not have go to the others.
    const unclaimed = Math.trunc((share * (chosen.length - present.length)) / present.length);
    for (const column of present) widths.set(column, (widths.get(column) ?? 0) + share + unclaimed);
  }
}
