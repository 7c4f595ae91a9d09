import { trace } from '../android/system/trace';
import { Halt } from '../java/runtime/core/halt';
import { toThrowable } from '../java/runtime/core/throwing';
import { typeInfoOf } from '../java/runtime/core/type-info';
import type { Throwable } from '../java/runtime/lang/throwable';
import { UncaughtException } from '../java/runtime/threads/thread';
import type { Ending, ThrownException } from './report';

const LONGEST_MESSAGE = 20_000;
const LONGEST_CHAIN = 100;

/** Says why a run is over, given what escaped from it. */
export function endingOf(escaped: unknown): Ending {
  try {
    if (escaped instanceof UncaughtException) return crash(escaped.threadName, escaped.throwable);
    return crash('main', toThrowable(escaped, 0));
  } catch (other) {
    if (other instanceof Halt) return { kind: other.kind, message: other.message, stack: other.frames };
    return { kind: 'internal', message: other instanceof Error ? (other.stack ?? other.message) : String(other) };
  }
}

export function traceEnding(ending: Ending): void {
  if (ending.kind !== 'crash') {
    const place = ending.kind === 'internal' ? undefined : ending.stack[0];
    return trace({ kind: 'ending', isCrash: false, summary: ending.message }, place);
  }
  const { className, message } = ending.chain.at(-1)!;
  const place = ending.chain.findLast(({ stack }) => stack.length > 0)?.stack[0];
  trace({ kind: 'ending', isCrash: true, summary: message === null ? className : `${className}: ${message}` }, place);
}

function crash(thread: string, throwable: Throwable): Ending {
  const links = new Set<Throwable>();
  for (
    let link: Throwable | null = throwable;
    link && !links.has(link) && links.size < LONGEST_CHAIN;
    link = causeOf(link)
  )
    links.add(link);
  return { kind: 'crash', thread, chain: Array.from(links, describe) };
}

function describe(throwable: Throwable): ThrownException {
  const message = ask(() => throwable.getMessage())?.slice(0, LONGEST_MESSAGE) ?? null;
  return { className: typeInfoOf(throwable).binaryName, message, stack: throwable.frames };
}

function causeOf(throwable: Throwable): Throwable | null {
  return ask(() => throwable.getCause());
}

/** The app may have overridden the method with one that throws. */
function ask<Answer>(question: () => Answer): Answer | null {
  try {
    return question();
  } catch (caught) {
    toThrowable(caught, 0);
    return null;
  }
}
