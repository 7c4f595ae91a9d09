import type { VNode } from 'preact';
import { rowName, rowTint } from './row-identity';

/** A row view's name in its colour. It looks the same in every panel, and on the phone. */
export function RowBadge({ number }: { number: number }): VNode {
  return (
    <span class="view-badge tinted" style={rowTint(number)}>
      {rowName(number)}
    </span>
  );
}
