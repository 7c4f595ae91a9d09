import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Icon } from '../site/Icon';
import { InlineCode } from '../site/InlineCode';

interface Props {
  hints: readonly string[];
  /** Further buttons. */
  children: ComponentChildren;
}

export function Hints({ hints, children }: Props): VNode {
  const [count, setCount] = useState(0);
  const areAllShown = count === hints.length;

  return (
    <div class="hints needs-script">
      <ol aria-label="Hints" aria-live="polite">
        {hints.slice(0, count).map((hint) => (
          <li>
            <InlineCode text={hint} />
          </li>
        ))}
      </ol>
      <div class="hint-buttons">
        <button type="button" class="quiet-button" onClick={() => setCount(areAllShown ? 0 : count + 1)}>
          <Icon name="info" />
          {areAllShown ? 'Hide the hints' : `Hint ${count + 1} of ${hints.length}`}
        </button>
        {children}
      </div>
    </div>
  );
}
