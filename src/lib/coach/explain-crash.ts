import type { ThrownException } from '../device/report';
import type { FurtherReading } from '../device/xray/reader';
import type { CrashCause } from './crashes/cause';
import { DATABASE_CAUSES } from './crashes/databases';
import { JAVA_CAUSES } from './crashes/java';
import { LIST_CAUSES } from './crashes/lists';
import { THREAD_CAUSES } from './crashes/threads';
import { VIEW_CAUSES } from './crashes/views';
import { WINDOW_CAUSES } from './crashes/windows';

export interface Explanation extends FurtherReading {
  readonly text: string;
}

export const GENERAL_EXPLANATION: Explanation = {
  text: 'An exception was thrown and nothing caught it. The first link in the trace is the line of your code nearest to it.',
};

/** The first that fits is used, so a narrow cause comes before a wide one. */
const ANDROID_CAUSES = [...LIST_CAUSES, ...DATABASE_CAUSES, ...THREAD_CAUSES, ...WINDOW_CAUSES, ...VIEW_CAUSES];

/** Says in plain words why an app crashed. `chain` is the exception, then its causes. */
export function explainCrash(chain: readonly ThrownException[]): Explanation {
  // The last cause is where the trouble began. Those before it mostly just pass it on.
  const rootFirst = chain.toReversed();
  const explanations = [
    ...ANDROID_CAUSES.flatMap((cause) => rootFirst.map((exception) => explain(exception, cause))),
    ...rootFirst.flatMap((exception) => JAVA_CAUSES.map((cause) => explain(exception, cause))),
  ];
  return explanations.find(Boolean) ?? GENERAL_EXPLANATION;
}

/** An app can put anything in a message, and the patterns need only its start. */
const LONGEST_HEADLINE = 400;

function explain(exception: ThrownException, cause: CrashCause): Explanation | undefined {
  const { pattern, when, text, lesson, clinic } = cause;
  const headline = `${exception.className.replace(/.*[.$]/, '')}: ${exception.message ?? ''}`;
  const match = pattern.exec(headline.slice(0, LONGEST_HEADLINE));
  if (!match || when?.(exception) === false) return undefined;
  return { text: text.replace(/\$(\d)/g, (_, group: string) => match[Number(group)]), lesson, clinic };
}
