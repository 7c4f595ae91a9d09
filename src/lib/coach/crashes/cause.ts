import type { ThrownException } from '../../device/report';
import type { FurtherReading } from '../../device/xray/reader';

export interface CrashCause extends FurtherReading {
  /** Tried on `ClassName: message`, with the class's simple name. */
  readonly pattern: RegExp;
  /** Narrows a message that several mistakes share. */
  readonly when?: (exception: ThrownException) => boolean;
  /** `$1`, `$2` and so on stand for what the pattern's groups matched. */
  readonly text: string;
}

export const isInGetView = isIn('getView', 'getDropDownView', 'bindView', 'newView');
export const isInConstructor = isIn('<init>');

/** Android called a lambda, whose name does not tell what it listens for. */
export function isInListener({ stack }: ThrownException): boolean {
  return stack.at(-1)?.methodName.startsWith('lambda$') === true;
}

/** None of the app's code was running: Android tripped over something that it was given earlier. */
export function isOutsideApp({ stack }: ThrownException): boolean {
  return stack.length === 0;
}

/** The call came from a method of one of these names. */
export function isIn(...methodNames: string[]): (exception: ThrownException) => boolean {
  return ({ stack }) => stack.some(({ methodName }) => methodNames.includes(methodName));
}
