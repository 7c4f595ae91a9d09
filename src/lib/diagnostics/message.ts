/**
 * - `error`: javac or aapt2 would refuse the project, so nothing runs.
 * - `not-simulated`: valid Android that ListLab lacks. The app runs, and stops if it gets there.
 * - `warning`: the app runs, but may look or act a little differently on a phone.
 */
export type Severity = 'error' | 'not-simulated' | 'warning';

export interface Message<Values extends unknown[]> {
  readonly severity: Severity;
  /** The first line is the headline, which is all that a transcript prints. Further lines give detail. */
  readonly text: (...values: Values) => string;
}

type Wording<Values extends unknown[]> = string | ((...values: Values) => string);

function messageOf(severity: Severity): <Values extends unknown[] = []>(wording: Wording<Values>) => Message<Values> {
  return (wording) => ({ severity, text: typeof wording === 'string' ? () => wording : wording });
}

export const error = messageOf('error');
export const notSimulated = messageOf('not-simulated');
export const warning = messageOf('warning');

/** A page imports it from here, and so does without the catalogue. */
export function isError({ severity }: { readonly severity: Severity }): boolean {
  return severity === 'error';
}
