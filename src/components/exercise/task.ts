import type { Check } from '../../lib/coach/grader/report';
import type { Texts } from '../../lib/project/saved-edits';

/** What the page knows of an exercise, beside its starter. */
export interface Task {
  readonly name: string;
  /** The stage before. */
  readonly follows?: string;
  /** The paths that this stage's starter brings or changes. */
  readonly provided: readonly string[];
  readonly hints: readonly string[];
  readonly checks: readonly Check[];
  readonly solution: Texts;
}
