import type { CSSProperties, VNode } from 'preact';
import { isError } from '../../lib/diagnostics/message';
import type { RunState } from '../workbench/run-state';

const HUES = [15, 70, 175, 280];

/** A lane's colour, for an element of the class `tinted`. */
export function laneTint(index: number): CSSProperties {
  return { '--hue': HUES[index] };
}

/** A lane's number and label. They look the same over its phone, beside its bars and above its code. */
export function LaneName({ index, label }: { index: number; label: string }): VNode {
  return (
    <span class="lane-name tinted" style={laneTint(index)}>
      <span class="view-badge" aria-hidden="true">
        {index + 1}
      </span>
      <span class="xray-clipped">{label}</span>
    </span>
  );
}

/** Why a lane's counts are not to be compared with the others', if they are not. */
export function laneTrouble({ diagnostics, ending }: RunState): string | undefined {
  if (diagnostics.some(isError)) return 'Has errors';
  if (ending) return ending.kind === 'crash' ? 'Crashed' : 'Stopped';
  return undefined;
}
