// Every message that a build can give, by code. Call sites pass only a code, a place and values.
import { javaFlowMessages } from './messages/java-flow';
import { javaRunMessages } from './messages/java-run';
import { javaSyntaxMessages } from './messages/java-syntax';
import { javaTypeMessages } from './messages/java-types';
import { resourceMessages } from './messages/resources';
import { simulationMessages } from './messages/simulation';

export const catalogue = {
  ...javaSyntaxMessages,
  ...javaTypeMessages,
  ...javaFlowMessages,
  ...javaRunMessages,
  ...resourceMessages,
  ...simulationMessages,
};

export type MessageCode = keyof typeof catalogue;
export type MessageValues<Code extends MessageCode> = Parameters<(typeof catalogue)[Code]['text']>;

export function messageText<Code extends MessageCode>(code: Code, ...values: MessageValues<Code>): string {
  const text = catalogue[code].text as (...values: unknown[]) => string;
  return text(...values);
}
