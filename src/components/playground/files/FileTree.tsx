import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { PICTURE_PATH } from '../../../lib/project/pictures';
import { Icon, type IconName } from '../../site/Icon';
import { treeRows, type Row } from './tree-rows';

interface Props {
  paths: readonly string[];
  openPath: string;
  faulty: readonly string[];
  onOpen: (path: string) => void;
  onRename: (path: string) => void;
  onDelete: (path: string) => void;
}

/** Launcher icons, and versions for other densities, which are many and seldom wanted. */
const STARTS_FOLDED = /^res\/(mipmap|drawable-|xml\/)/;

/** It has the keys of the ARIA tree pattern, and F2 and Delete. */
export function FileTree({ paths, openPath, faulty, onOpen, onRename, onDelete }: Props): VNode {
  const tree = useRef<HTMLDivElement>(null);
  const [expanded, setExpanded] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [cursor, setCursor] = useState<{ path: string; openPath: string }>();
  const rows = treeRows(paths, (folder) => expanded.get(folder) ?? !STARTS_FOLDED.test(folder));
  const indexOf = (wanted?: string): number => rows.findIndex(({ path }) => path === wanted);
  // Where the keyboard is. It goes to a file that has just been opened, and leaves a row that has gone.
  const index =
    [cursor?.openPath === openPath ? cursor.path : openPath, openPath].map(indexOf).find((at) => at >= 0) ?? 0;
  const elementAt = (position: number): HTMLElement | undefined => tree.current?.children[position] as HTMLElement;
  const expand = (folder: string, isExpanded: boolean): void => setExpanded(new Map(expanded).set(folder, isExpanded));

  useLayoutEffect(() => {
    const folders = [...openPath.matchAll(/\//g)].map((slash) => openPath.slice(0, slash.index + 1));
    setExpanded(new Map([...expanded, ...folders.map((folder) => [folder, true] as const)]));
  }, [openPath]);

  // Not scrollIntoView, which would move the page too.
  useLayoutEffect(() => {
    const [box, row] = [tree.current, elementAt(index)];
    if (!box || !row) return;
    const lowest = row.offsetTop + row.offsetHeight - box.clientHeight;
    box.scrollTop = Math.min(Math.max(box.scrollTop, lowest), row.offsetTop);
  }, [index]);

  function activate({ path, isExpanded }: Row): void {
    if (isExpanded === undefined) onOpen(path);
    else expand(path, !isExpanded);
  }

  function actionFor(key: string, row: Row): (() => void) | undefined {
    const moveTo = (position: number) => () => elementAt(position)?.focus();
    switch (key) {
      case 'ArrowDown':
        return moveTo(index + 1);
      case 'ArrowUp':
        return moveTo(index - 1);
      case 'Home':
        return moveTo(0);
      case 'End':
        return moveTo(rows.length - 1);
      case 'ArrowRight':
        return row.isExpanded === false ? () => activate(row) : moveTo(row.isExpanded ? index + 1 : index);
      case 'ArrowLeft':
        return row.isExpanded ? () => activate(row) : moveTo(indexOf(row.parent));
      case 'Enter':
      case ' ':
        return () => activate(row);
      case 'F2':
        return row.isExpanded === undefined ? () => onRename(row.path) : undefined;
      case 'Delete':
      case 'Backspace':
        return () => onDelete(row.path);
    }
    if (key.length !== 1) return undefined;
    const following = [...rows.slice(index + 1), ...rows];
    return moveTo(rows.indexOf(following.find(({ label }) => label[0].toLowerCase() === key.toLowerCase()) ?? row));
  }

  function handleKey(event: KeyboardEvent): void {
    const action = event.ctrlKey || event.altKey || event.metaKey ? undefined : actionFor(event.key, rows[index]);
    if (!action) return;
    event.preventDefault();
    action();
  }

  return (
    <div class="file-tree" role="tree" aria-label="Files" ref={tree} onKeyDown={handleKey}>
      {rows.map((row, position) => {
        const isFile = row.isExpanded === undefined;
        const isFaulty = faulty.some((path) =>
          isFile ? path === row.path : !row.isExpanded && path.startsWith(row.path),
        );
        return (
          <div
            key={row.path}
            role="treeitem"
            title={row.path}
            style={{ '--level': row.level }}
            tabIndex={position === index ? 0 : -1}
            aria-level={row.level}
            aria-posinset={row.position}
            aria-setsize={row.siblings}
            aria-expanded={row.isExpanded}
            aria-selected={isFile ? row.path === openPath : undefined}
            aria-description={isFaulty ? 'Has errors' : undefined}
            data-has-errors={isFaulty}
            onFocus={() => setCursor({ path: row.path, openPath })}
            onClick={() => activate(row)}
          >
            <Icon name={iconOf(row)} />
            <span>{row.label}</span>
          </div>
        );
      })}
    </div>
  );
}

function iconOf({ path }: Row): IconName {
  if (path.endsWith('/')) return 'chevron';
  if (path.endsWith('.xml')) return 'code';
  return PICTURE_PATH.test(path) ? 'picture' : 'file';
}
