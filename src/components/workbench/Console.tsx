import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { isError } from '../../lib/diagnostics/message';
import { useLazy } from '../site/use-lazy';
import { usePaced } from '../site/use-paced';
import type { RunState } from './live-run';
import { Logcat } from './Logcat';
import type { Reveal } from './PlaceLink';

interface Props {
  state: RunState;
  /** The files have changed since the last build. */
  isStale: boolean;
  problems: ComponentChildren;
  onReveal: Reveal;
}

/** How far from its end the log may be scrolled and still follow new lines. */
const FOLLOW_DISTANCE = 30;

const loadExplanations = (): Promise<typeof import('../../lib/coach/explain-crash')> =>
  import('../../lib/coach/explain-crash');

/** Under the editor: the build's errors if it has any, and otherwise Logcat. */
export function Console({ state, isStale, problems, onReveal }: Props): VNode {
  const { ending, diagnostics } = state;
  const log = usePaced(state.log);
  const chain = ending?.kind === 'crash' ? ending.chain : undefined;
  const coach = useLazy(loadExplanations, chain !== undefined).module;
  const explanation = useMemo(() => chain && coach?.explainCrash(chain), [chain, coach]);
  const logcat = useMemo(() => <Logcat {...{ log, ending, explanation, onReveal }} />, [log, ending, explanation]);
  const hasErrors = diagnostics.some(isError);
  const scroller = useRef<HTMLDivElement>(null);
  const isFollowing = useRef(true);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || hasErrors) return;
    const report = element.querySelector<HTMLElement>('.ending');
    if (report) element.scrollTop = report.offsetTop;
    else if (isFollowing.current) element.scrollTop = element.scrollHeight;
  }, [logcat, hasErrors]);

  function noteWhetherFollowing(): void {
    if (!scroller.current) return;
    const { scrollHeight, scrollTop, clientHeight } = scroller.current;
    isFollowing.current = scrollHeight - scrollTop - clientHeight < FOLLOW_DISTANCE;
  }

  const status = statusOf(state, isStale);
  return (
    <div class="console">
      <div class="console-title">
        <span>{hasErrors ? 'Build' : 'Logcat'}</span>
        <span class="run-status" role="status" data-tone={status.tone}>
          {status.text}
        </span>
      </div>
      {diagnostics.length > 0 && problems}
      {!hasErrors && (
        <div
          class="console-log"
          ref={scroller}
          role="log"
          aria-label="Logcat"
          aria-live="off"
          tabIndex={0}
          onScroll={noteWhetherFollowing}
        >
          {logcat}
        </div>
      )}
    </div>
  );
}

function statusOf(state: RunState, isStale: boolean): { text: string; tone: 'busy' | 'good' | 'bad' } {
  if (!state.built) return { text: 'Starting…', tone: 'busy' };
  if (isStale) return { text: 'Building…', tone: 'busy' };
  const errors = state.diagnostics.filter(isError).length;
  const kept = state.frame.isStarting ? '' : ' · last good run kept';
  if (errors > 0) return { text: `${errors} ${errors === 1 ? 'error' : 'errors'}${kept}`, tone: 'bad' };
  if (state.ending) return { text: state.ending.kind === 'crash' ? 'Crashed' : 'Stopped', tone: 'bad' };
  return { text: 'Running', tone: 'good' };
}
