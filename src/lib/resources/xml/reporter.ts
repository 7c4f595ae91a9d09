import type { MessageCode, MessageValues } from '../../diagnostics/catalogue';
import type { Diagnostics } from '../../diagnostics/diagnostic';
import type { Site } from './xml-node';

/** Gives undefined, so that a reader can report a fault and give up in one statement. */
export type Report = <Code extends MessageCode>(site: Site, code: Code, ...values: MessageValues<Code>) => undefined;

export function reporterFor(diagnostics: Diagnostics): Report {
  return ({ file, place }, code, ...values) => void diagnostics.report(file, place, code, ...values);
}
