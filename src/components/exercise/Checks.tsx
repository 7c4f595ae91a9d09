import type { VNode } from 'preact';
import { isSolved } from '../../lib/coach/grader/report';
import { baseName } from '../../lib/diagnostics/source-file';
import { Icon } from '../site/Icon';
import type { Bench } from '../workbench/LiveWorkbench';
import { CheckRow } from './CheckRow';
import type { Task } from './task';
import { useGrading, type Grading } from './use-grading';

export function Checks({ task, bench }: { task: Task; bench: Bench }): VNode {
  const grading = useGrading(task, bench.files);
  const { report, trouble, isBusy, isStale } = grading;
  const results = report?.kind === 'graded' ? report.results : undefined;
  const firstFailure = results?.find(({ isPassed }) => !isPassed);
  const isSuccess = report ? isSolved(report) && !isStale : grading.wasSolved;

  return (
    <div class="checks" data-solved={isSuccess} data-stale={isStale || isBusy}>
      <div class="checks-head needs-script">
        <button type="button" class="solid-button" aria-disabled={isBusy} onClick={grading.start}>
          <Icon name="check" />
          Check my app
        </button>
        <p role="status">{summaryOf(grading)}</p>
      </div>
      {trouble && (
        <p class="workbench-alert" role="alert">
          {trouble}
        </p>
      )}
      <ol aria-label="Checks">
        {task.checks.map(({ name }, index) => {
          const result = results?.[index];
          return <CheckRow name={name} result={result} isOpen={result === firstFailure} onReplay={bench.play} />;
        })}
      </ol>
    </div>
  );
}

function summaryOf({ report, isBusy, isStale, wasSolved }: Grading): string {
  if (isBusy) return 'Playing the checks…';
  if (isStale) return 'You have made changes since. Check again.';
  if (!report) return wasSolved ? 'You have solved this one.' : 'The checks use your app as a person would.';
  if (report.kind === 'does-not-compile') {
    const { path, line } = report.error;
    return `It does not compile yet. Look at line ${line} of ${baseName(path)}.`;
  }
  if (isSolved(report)) return 'Solved. Every check passes.';
  const passed = report.results.filter(({ isPassed }) => isPassed);
  return `Not yet: ${passed.length} of ${report.results.length} passed.`;
}
