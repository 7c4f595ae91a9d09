export type RefusalReason =
  'damaged' | 'too-large' | 'too-many-files' | 'unsafe-path' | 'no-app' | 'not-text' | 'later-version' | 'bad-name';

/** Input that cannot be used. Nothing has changed, and the message is for the learner. */
export interface Refused {
  readonly kind: 'refused';
  readonly reason: RefusalReason;
  readonly message: string;
}

/** Thrown deep in a reader, and turned into a `Refused` before it reaches a caller. */
export class Refusal extends Error {
  constructor(
    readonly reason: RefusalReason,
    message: string,
  ) {
    super(message);
  }
}

export function refusedBy(caught: unknown): Refused {
  if (!(caught instanceof Refusal)) throw caught;
  return { kind: 'refused', reason: caught.reason, message: caught.message };
}
