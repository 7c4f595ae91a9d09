import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { sameTexts, savedEdits, type Texts } from '../../lib/project/saved-edits';
import { followProgress } from '../progress/progress-store';
import type { Edits } from '../workbench/use-edits';

interface Props {
  stageBefore: string;
  starter: Texts;
  /** The paths that this stage's starter brings or changes. */
  provided: readonly string[];
  edits: Edits;
}

/** A stage starts from our solution to the one before. A learner who solved that one may go on with their own. */
export function OwnCodeOffer({ stageBefore, starter, provided, edits }: Props): VNode | null {
  const [own, setOwn] = useState<Texts>();
  useEffect(
    () =>
      followProgress(({ solved }) => {
        setOwn(solved.includes(stageBefore) ? savedEdits(`exercise/${stageBefore}`).load().value : undefined);
      }),
    [],
  );

  const kept = Object.entries(own ?? {}).filter(([path]) => !provided.includes(path));
  const texts = { ...starter, ...Object.fromEntries(kept) };
  if (edits.isEdited || sameTexts(texts, starter)) return null;
  return (
    <p class="own-code-offer">
      This stage starts from our solution to the last one.
      <button type="button" class="quiet-button" onClick={() => edits.replace(texts)}>
        Go on with my own code
      </button>
    </p>
  );
}
