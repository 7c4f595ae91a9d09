import type { VNode } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { baseName } from '../../lib/diagnostics/source-file';
import { byImportance } from '../../lib/project/example';
import type { Texts } from '../../lib/project/saved-edits';
import { changedLines } from '../code/changes';
import { highlightedLines } from '../code/highlight';
import { dedented, type CodeLine } from '../code/lines';
import { IconButton } from '../site/Icon';
import type { Edits } from '../workbench/use-edits';
import { sideBySide } from './side-by-side';
import './solution.css';

interface Props {
  solution: Texts;
  edits: Edits;
}

/** How the learner's files, as they are now, differ from the solution's. */
export function Solution({ solution, edits }: Props): VNode {
  const root = useRef<HTMLDivElement>(null);
  const paths = Object.keys(solution).filter((path) => solution[path] !== edits.texts[path]);
  const isApplied = paths.length === 0;
  useEffect(() => root.current?.scrollIntoView({ block: 'nearest' }), []);

  return (
    <div class="solution" ref={root} role="group" aria-label="Solution">
      <div class="solution-head">
        <p role="status">
          {isApplied ? 'Your code is now the solution.' : 'One way to do it. Yours may differ and pass.'}
        </p>
        {/* One button that changes, so that it keeps the keyboard's focus. */}
        {isApplied ? (
          edits.undo && <IconButton icon="undo" label="Go back to my code" onClick={edits.undo} />
        ) : (
          <IconButton icon="check" label="Use the solution" onClick={() => edits.replace(solution)} />
        )}
      </div>
      {paths.sort(byImportance).map((path) => (
        <FileDiff key={path} path={path} own={edits.texts[path] ?? ''} solution={solution[path]} />
      ))}
    </div>
  );
}

function FileDiff({ path, own, solution }: { path: string; own: string; solution: string }): VNode {
  const lines = useMemo(
    () => dedented(changedLines(highlightedLines(path, own), highlightedLines(path, solution))),
    [own],
  );
  const pairs = sideBySide(lines);

  // A narrow page has room for only one column, so both forms are there and the styles choose.
  return (
    <figure class="file-diff">
      <div class="diff-columns">
        <p>Your {baseName(path)}</p>
        <p>The solution’s</p>
        {pairs.map(({ before, after }) => [<Line line={before} />, <Line line={after} />])}
      </div>
      <div class="diff-column">
        <p>{baseName(path)}</p>
        {lines.map((line) => (
          <Line line={line} />
        ))}
      </div>
    </figure>
  );
}

const TAGS = { added: 'ins', removed: 'del', skipped: 'span' } as const;

function Line({ line }: { line?: CodeLine }): VNode {
  const Tag = TAGS[line?.change ?? 'skipped'];
  return (
    <Tag class="code-line" data-change={line?.change}>
      {line?.tokens.map(({ text, className }) => (
        <span class={className || undefined}>{text}</span>
      ))}
    </Tag>
  );
}
