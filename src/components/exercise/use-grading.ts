import { useEffect, useState } from 'preact/hooks';
import { isSolved, type Report } from '../../lib/coach/grader/report';
import type { ProjectFiles } from '../../lib/device/files';
import { addProgress, followProgress } from '../progress/progress-store';
import { callEngine, endingOf } from '../workbench/engine-client';
import type { Task } from './task';

interface Outcome {
  readonly files: ProjectFiles;
  readonly report?: Report;
  /** Why there is no report, or why a success was not saved. */
  readonly trouble?: string;
}

export interface Grading extends Omit<Outcome, 'files'> {
  readonly isBusy: boolean;
  /** The learner has edited since. */
  readonly isStale: boolean;
  /** At any time, in this browser. */
  readonly wasSolved: boolean;
  start(): void;
}

const NOT_SAVED = 'This browser would not save your progress, so it will be forgotten when you leave the page.';

export function useGrading({ name, checks }: Task, files: ProjectFiles): Grading {
  const [outcome, setOutcome] = useState<Outcome>();
  const [isBusy, setBusy] = useState(false);
  const [wasSolved, setSolved] = useState(false);
  useEffect(() => followProgress(({ solved }) => setSolved(solved.includes(name))), []);

  async function grade(): Promise<Outcome> {
    try {
      const report = await callEngine((engine) => engine.grade(files, checks));
      const isLost = isSolved(report) && !addProgress({ solved: [name] });
      return { files, report, trouble: isLost ? NOT_SAVED : undefined };
    } catch (error) {
      return { files, trouble: `Your app could not be checked. ${endingOf(error).message}` };
    }
  }

  async function start(): Promise<void> {
    if (isBusy) return;
    setBusy(true);
    setOutcome(await grade());
    setBusy(false);
  }

  return { ...outcome, isBusy, isStale: outcome !== undefined && outcome.files !== files, wasSolved, start };
}
