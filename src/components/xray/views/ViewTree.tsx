import type { VNode } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { ViewNode } from '../../../lib/device/xray/snapshots';
import { keepInSight } from '../keep-in-sight';
import { itemAfterKey } from '../keys';
import { RowBadge } from '../RowBadge';
import { figure } from '../words';
import type { Branch } from './tree';

interface Props {
  branches: readonly Branch[];
  picked: Branch | undefined;
  onPick: (key: number) => void;
}

export function ViewTree({ branches, picked, onPick }: Props): VNode {
  const tree = useRef<HTMLUListElement>(null);
  const id = useId();
  const [choices, setChoices] = useState<Readonly<Record<number, boolean>>>({});
  // A list's rows are all alike, so they begin closed. The way to the picked view is always open.
  const isOpen = (node: ViewNode): boolean => picked?.ancestors.includes(node) || (choices[node.key] ?? !node.row);
  const shown = branches.filter(({ ancestors }) => ancestors.every(isOpen));

  useLayoutEffect(() => keepInSight(tree.current, '[aria-selected="true"]', { margin: 26 }), [picked?.node.key]);

  function setOpen({ key }: ViewNode, open: boolean): void {
    setChoices({ ...choices, [key]: open });
    onPick(key);
  }

  function moveWithKeys(event: KeyboardEvent): void {
    const next = itemAfterKey(event, shown, picked ? shown.indexOf(picked) : -1);
    if (next) return onPick(next.node.key);
    if (!picked || (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight')) return;
    event.preventDefault();
    const { node, ancestors } = picked;
    const wantsOpen = event.key === 'ArrowRight';
    if (node.children.length > 0 && isOpen(node) !== wantsOpen) return setOpen(node, wantsOpen);
    const relative = wantsOpen ? node.children[0] : ancestors.at(-1);
    if (relative) onPick(relative.key);
  }

  return (
    <ul
      class="view-tree"
      ref={tree}
      role="tree"
      aria-label="View tree"
      aria-activedescendant={picked && `${id}-${picked.node.key}`}
      tabIndex={0}
      onKeyDown={moveWithKeys}
    >
      {shown.map(({ node, ancestors }) => (
        <li
          key={node.key}
          id={`${id}-${node.key}`}
          role="treeitem"
          aria-level={ancestors.length + 1}
          aria-expanded={node.children.length > 0 ? isOpen(node) : undefined}
          aria-selected={node === picked?.node}
          style={{ '--depth': ancestors.length }}
          onClick={() => onPick(node.key)}
        >
          <span class="twisty" aria-hidden="true" onClick={() => setOpen(node, !isOpen(node))} />
          <Summary node={node} />
        </li>
      ))}
    </ul>
  );
}

function Summary({ node: { row, type, id, text, visibility, omitted } }: { node: ViewNode }): VNode {
  return (
    <>
      {row ? <RowBadge number={row} /> : null}
      <span class="xray-clipped">
        <span class="view-type">{type}</span> {id && <code>#{id}</code>}{' '}
        <span class="xray-quiet">
          {visibility !== 'visible' && `(${visibility}) `}
          {text && `“${text}”`}
          {omitted ? `and ${figure(omitted)} more children` : ''}
        </span>
      </span>
    </>
  );
}
