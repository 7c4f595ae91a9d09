import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { ProjectFiles } from '../../lib/device/files';
import { baseName } from '../../lib/diagnostics/source-file';
import '../code/code.css';
import type { CodeLine } from '../code/lines';
import { useLazy } from '../site/use-lazy';
import type { LinePlace } from '../workbench/PlaceLink';
import './code-view.css';
import { keepInSight } from './keep-in-sight';

interface Props {
  files: ProjectFiles;
  place: LinePlace;
  /** What matters follows the line, as the attributes follow a tag. */
  isAtTop?: boolean;
}

const MARGIN = 40;

const loadHighlighter = (): Promise<typeof import('../code/highlight')> => import('../code/highlight');

/** A file of the running app, with one line marked and in sight. */
export function CodeView({ files, place: { path, line }, isAtTop }: Props): VNode {
  const scroller = useRef<HTMLDivElement>(null);
  const text = files[path];
  const linesOf = useLazy(loadHighlighter, true).module?.highlightedLines ?? plainLines;
  const lines = useMemo(() => (typeof text === 'string' ? linesOf(path, text) : []), [path, text, linesOf]);

  useLayoutEffect(
    () =>
      keepInSight(
        scroller.current,
        '[aria-current]',
        isAtTop ? { margin: Infinity, marginAbove: 4 } : { margin: MARGIN },
      ),
    [path, line],
  );

  return useMemo(
    () => (
      <div class="code-view code-lines" ref={scroller} role="group" aria-label={baseName(path)} tabIndex={0}>
        <code>
          {lines.map(({ number, tokens }) => (
            <span class="code-line" data-number={number} aria-current={number === line ? 'step' : undefined}>
              {tokens.map(({ text, className }) => (
                <span class={className}>{text}</span>
              ))}
            </span>
          ))}
        </code>
      </div>
    ),
    [lines, line],
  );
}

/** Until the parsers have come. */
function plainLines(_path: string, text: string): CodeLine[] {
  return text.split('\n').map((line, index) => ({ number: index + 1, tokens: [{ text: line, className: '' }] }));
}
