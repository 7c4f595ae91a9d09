import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useLazy } from '../site/use-lazy';
import LiveWorkbench, { type Bench, type WorkbenchProps } from '../workbench/LiveWorkbench';
import { Checks } from './Checks';
import './exercise.css';
import { Hints } from './Hints';
import { OwnCodeOffer } from './OwnCodeOffer';
import type { Task } from './task';

interface Props extends WorkbenchProps {
  task: Task;
}

const loadSolution = (): Promise<typeof import('./Solution')> => import('./Solution');

export default function LiveExercise({ task, ...workbench }: Props): VNode {
  const [showsSolution, setShowsSolution] = useState(false);
  const solution = useLazy(loadSolution, showsSolution);

  const underCode = (bench: Bench): VNode => (
    <div class="exercise-panel">
      {task.follows && (
        <OwnCodeOffer
          stageBefore={task.follows}
          provided={task.provided}
          starter={workbench.example.texts}
          edits={bench.edits}
        />
      )}
      <Checks task={task} bench={bench} />
      <Hints hints={task.hints}>
        <button
          type="button"
          class="quiet-button"
          aria-expanded={showsSolution}
          onClick={() => setShowsSolution(!showsSolution)}
        >
          {showsSolution ? 'Hide the solution' : 'Show the solution'}
        </button>
      </Hints>
    </div>
  );

  function footer({ edits }: Bench): VNode | null {
    if (!showsSolution) return null;
    if (solution.failed)
      return <p role="alert">The solution could not be loaded. Check your connection, then reload.</p>;
    return solution.module ? <solution.module.Solution solution={task.solution} edits={edits} /> : null;
  }

  return <LiveWorkbench {...workbench} underCode={underCode} footer={footer} />;
}
