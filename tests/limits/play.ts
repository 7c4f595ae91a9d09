import { createCoach } from '../../src/lib/coach';
import type { Case } from '../../src/lib/device/case/case-file';
import { runCase } from '../../src/lib/device/case/run-case';
import type { ProjectFiles } from '../../src/lib/device/files';

/** A clock that moves at each reading, so that a runaway is stopped soon, and at the same place on any machine. */
export function hastyClock(millisPerReading = 0.5): () => number {
  let now = 0;
  return () => (now += millisPerReading);
}

/** Gives the transcript. It throws where a learner would meet a fault of ListLab's own. */
export async function play(testCase: Case): Promise<string> {
  const { transcript, ending } = await runCase(testCase, { realTimeMillis: hastyClock(), createReader: createCoach });
  if (ending?.kind === 'internal') throw new Error(ending.message);
  return transcript;
}

export function playFiles(files: ProjectFiles, steps = ''): Promise<string> {
  return play({ about: '', files, steps, transcript: undefined });
}
