import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { findMissing, type Missing } from '../../../lib/project/paste';
import { PlaceLink, type Reveal } from '../../workbench/PlaceLink';
import type { RunState } from '../../workbench/run-state';

interface Props {
  state: RunState;
  onCreate: (missing: readonly Missing[]) => void;
  onReveal: Reveal;
}

const MOST_SHOWN = 30;

/** What the last build's code names and the project lacks. */
export function MissingThings({ state: { built, diagnostics }, onCreate, onReveal }: Props): VNode | null {
  const missing = useMemo(() => (built ? findMissing(built, diagnostics) : []), [built, diagnostics]);
  if (missing.length === 0) return null;
  return (
    <div class="missing-things">
      {missing.length > 1 && (
        <button type="button" class="solid-button" onClick={() => onCreate(missing)}>
          Create all {missing.length}
        </button>
      )}
      <ul aria-label="Missing">
        {missing.slice(0, MOST_SHOWN).map((thing) => (
          <li key={thing.description}>
            <button
              type="button"
              class="outlined-button"
              aria-label={`Create ${thing.description}`}
              onClick={() => onCreate([thing])}
            >
              Create
            </button>
            <span>
              Missing: {thing.description} <PlaceLink place={thing} onReveal={onReveal} />
            </span>
          </li>
        ))}
      </ul>
    </div>
  );
}
