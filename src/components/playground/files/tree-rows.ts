// A project's paths as the rows of a tree.

export interface Row {
  /** A folder's ends with a slash. */
  readonly path: string;
  readonly label: string;
  /** From 1. */
  readonly level: number;
  readonly parent: string;
  readonly position: number;
  readonly siblings: number;
  /** Absent for a file. */
  readonly isExpanded?: boolean;
}

/** The rows that show. Folders come before files, and a package's folders share one row. */
export function treeRows(paths: readonly string[], isExpanded: (folder: string) => boolean): Row[] {
  function rowsIn(parent: string, inside: readonly string[], level: number): Row[] {
    const groups = Map.groupBy(inside, (path) => path.slice(0, path.indexOf('/', parent.length) + 1) || path);
    const children = [...groups].sort(([left], [right]) => inTreeOrder(left, right));
    return children.flatMap(([child, members], index) => {
      const isFolder = child.endsWith('/');
      const path = isFolder && child.startsWith('java/') ? commonFolder(members) : child;
      const label = path.slice(parent.length).replace(/\/$/, '');
      const row = { path, label, level, parent, position: index + 1, siblings: children.length };
      if (!isFolder) return [row];
      if (!isExpanded(path)) return [{ ...row, isExpanded: false }];
      return [{ ...row, isExpanded: true }, ...rowsIn(path, members, level + 1)];
    });
  }
  return rowsIn('', paths, 1);
}

function inTreeOrder(left: string, right: string): number {
  const byKind = Number(right.endsWith('/')) - Number(left.endsWith('/'));
  return byKind || left.replace(/\/$/, '').localeCompare(right.replace(/\/$/, ''), 'en');
}

function commonFolder([first, ...others]: readonly string[]): string {
  let folder = first.slice(0, first.lastIndexOf('/') + 1);
  while (!others.every((path) => path.startsWith(folder))) folder = folder.replace(/[^/]+\/$/, '');
  return folder;
}
