// The two ways in which a run ends that are not Java's. Java code cannot catch either.
import { messageText } from '../../../diagnostics/catalogue';
import { captureStack, currentMachine } from './machine';

export class Halt extends Error {
  /** Where the app was. */
  readonly frames = captureStack();

  constructor(
    readonly kind: 'not-simulated' | 'stopped',
    message: string,
  ) {
    super(message);
  }
}

/** Ends the run at valid Android that ListLab lacks. `what` names it: `ListView.setTextFilterEnabled(true)`. */
export function notSimulated(what: string): never {
  throw new Halt('not-simulated', messageText('not-simulated', what));
}

/** Warns that a purely cosmetic call changes nothing here, and lets the app go on. */
export function noEffect(what: string): void {
  currentMachine().host.noEffect(what);
}
