// Reads a stack trace as people paste it: from any version of Logcat, whole or in part.
import type { StackFrame, ThrownException } from '../device/report';

const LONGEST_LINE = 1000;
const HEADLINE = /\b((?:[a-z]\w*\.)*[A-Z][\w$]*(?:Exception|Error|Leaked))\b(?::\s*(.*))?/;
const FRAME = /\bat\s+([\w$.]+)\.([\w$<>-]+)\(([^:)]*):?(\d*)\)/;
const PLATFORM_CLASS = /^(androidx?|com\.android|com\.google\.android|dalvik|java|libcore)\./;

/** The exception, then its causes. As in a run here, a stack holds only the app's own frames. */
export function readPastedTrace(text: string): ThrownException[] {
  const chain: (ThrownException & { stack: StackFrame[] })[] = [];
  for (const line of text.split(/\r?\n/).map((each) => each.slice(0, LONGEST_LINE).trim())) {
    const frame = FRAME.exec(line);
    const headline = HEADLINE.exec(line);
    if (frame) {
      const [, className, methodName, path, number] = frame;
      if (!PLATFORM_CLASS.test(className)) chain.at(-1)?.stack.push({ className, methodName, path, line: +number });
    } else if (headline) {
      chain.push({ className: headline[1], message: headline[2] ?? null, stack: [] });
    }
  }
  return chain;
}
