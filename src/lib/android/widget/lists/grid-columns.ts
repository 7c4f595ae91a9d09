// How a grid shares its width among its columns.

export const AUTO_FIT = -1;
export const Stretch = { none: 0, spacing: 1, columnWidth: 2, spacingUniform: 3 } as const;

/** With no column width to go by, an auto-fitting grid has this many. */
const FALLBACK_COLUMNS = 2;

export interface ColumnWishes {
  count: number;
  width: number;
  spacing: number;
  stretch: number;
}

export interface Columns {
  readonly count: number;
  readonly width: number;
  readonly spacing: number;
  /** Before the first column. */
  readonly lead: number;
}

export function fitColumns(wishes: ColumnWishes, room: number): Columns {
  const { width, spacing } = wishes;
  const count = Math.max(1, countFor(wishes, room));
  const spare = room - count * width - (count - 1) * spacing;
  const share = (parts: number): number => Math.trunc(spare / parts);
  const plain = { count, width, spacing, lead: 0 };
  switch (wishes.stretch) {
    case Stretch.columnWidth:
      return { ...plain, width: width + share(count) };
    case Stretch.spacing:
      return { ...plain, spacing: spacing + share(Math.max(count - 1, 1)) };
    case Stretch.spacingUniform: {
      const uniform = spacing + share(count > 1 ? count + 1 : 1);
      return { ...plain, spacing: uniform, lead: uniform };
    }
    default:
      return plain;
  }
}

function countFor({ count, width, spacing }: ColumnWishes, room: number): number {
  if (count !== AUTO_FIT) return count;
  return width > 0 ? Math.trunc((room + spacing) / (width + spacing)) : FALLBACK_COLUMNS;
}
