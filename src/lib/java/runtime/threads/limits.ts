import { messageText, type MessageCode, type MessageValues } from '../../../diagnostics/catalogue';
import { Halt } from '../core/halt';

/** Ends a run that has gone past one of the device's limits. */
export function stopRun<Code extends MessageCode>(code: Code, ...values: MessageValues<Code>): never {
  throw new Halt('stopped', messageText(code, ...values));
}
