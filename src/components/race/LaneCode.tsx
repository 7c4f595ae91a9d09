import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { projectFiles } from '../../lib/project/example';
import { CodePane } from '../workbench/CodePane';
import type { RunState } from '../workbench/run-state';
import { useEdits } from '../workbench/use-edits';
import { useLaunches } from '../workbench/use-live-run';
import { useOpenFile } from '../workbench/use-open-file';
import type { Lane } from './lanes';
import type { RaceRun } from './race-run';

interface Props {
  lane: Lane;
  index: number;
  state: RunState;
  race: RaceRun;
  isChosen: boolean;
}

/** A lane's files. It stays on the page when another lane is chosen, and so keeps its cursor and its history. */
export function LaneCode({ lane: { label, example, firstPath }, index, state, race, isChosen }: Props): VNode {
  const edits = useEdits(example);
  const files = useMemo(() => projectFiles(edits.texts, example.pictures), [edits.texts]);
  const openFile = useOpenFile(firstPath, edits.texts);
  useLaunches(edits.isLoaded ? files : undefined, (latest) => race.setFiles(index, latest));

  return (
    <div role="group" aria-label={`Code of ${label}`} hidden={!isChosen}>
      <CodePane example={example} edits={edits} files={files} state={state} openFile={openFile} isInSight={isChosen} />
    </div>
  );
}
