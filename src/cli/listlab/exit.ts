/** When several apps are run, the highest counts. docs/hosting.md and the help describe them. */
export const EXIT = {
  ok: 0,
  appFailed: 1,
  badInput: 2,
  notSimulated: 3,
  ownFault: 4,
} as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** Something that the user can mend, and that the message explains. */
export class InputError extends Error {}

/** These include the errors of `parseArgs`, and the system's, such as a folder that may not be read. */
export function isInputError(error: unknown): error is Error {
  if (!(error instanceof Error)) return false;
  const { code, syscall } = error as NodeJS.ErrnoException;
  return error instanceof InputError || syscall !== undefined || String(code).startsWith('ERR_PARSE_ARGS');
}
