import type { ThrownException } from '../device/report';
import { ANDROID_CAUSES, JAVA_CAUSES } from './crash-causes';
import type { Lesson } from './lessons';

export interface Explanation {
  readonly text: string;
  readonly lesson?: Lesson;
}

const UNKNOWN: Explanation = {
  text: 'An exception was thrown and nothing caught it. The first link in the trace is the line of your code nearest to it.',
};

/** Says in plain words why an app crashed. `chain` is the exception, then its causes. */
export function explainCrash(chain: readonly ThrownException[]): Explanation {
  const headlines = chain.map(({ className, message }) => `${className.replace(/.*[.$]/, '')}: ${message ?? ''}`);
  const cause = [...ANDROID_CAUSES, ...JAVA_CAUSES].find(({ pattern }) => headlines.some((line) => pattern.test(line)));
  return cause ?? UNKNOWN;
}
