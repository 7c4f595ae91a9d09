import type { VNode } from 'preact';
import type { Explanation } from '../../lib/coach/explain-crash';
import type { Ending, LogEntry, StackFrame, ThrownException } from '../../lib/device/report';
import { FurtherLinks } from './FurtherLinks';
import { PlaceLink, type Reveal } from './PlaceLink';
import { ReferenceLink } from './Problems';

interface Props {
  log: readonly LogEntry[];
  ending?: Ending;
  /** Of a crash. */
  explanation?: Explanation;
  onReveal: Reveal;
}

const MOST_FRAMES = 12;

export function Logcat({ log, ending, explanation, onReveal }: Props): VNode {
  return (
    <div class="logcat">
      {log.length === 0 && !ending && <p class="logcat-empty">Log.d("Tag", "message") prints here.</p>}
      {log.map((entry) => (
        <p key={entry} data-level={entry.level}>
          <span class="log-tag">{`${entry.level}/${entry.tag}:`}</span> {entry.message}
        </p>
      ))}
      {ending && <EndingReport ending={ending} explanation={explanation} onReveal={onReveal} />}
    </div>
  );
}

function EndingReport({ ending, explanation, onReveal }: Omit<Props, 'log'> & { ending: Ending }): VNode {
  if (ending.kind === 'crash') {
    return (
      <div class="ending">
        <p data-level="E">
          <span class="log-tag">E/AndroidRuntime:</span> FATAL EXCEPTION: {ending.thread}
        </p>
        {ending.chain.map((exception, index) => (
          <div data-level="E">
            <p>{(index > 0 ? 'Caused by: ' : '') + describe(exception)}</p>
            <Stack stack={exception.stack} onReveal={onReveal} />
          </div>
        ))}
        {explanation && <CrashExplanation {...explanation} />}
      </div>
    );
  }
  return (
    <div class="ending" data-level="W">
      <p>
        <span class="log-tag">ListLab:</span> {ending.message} {ending.kind === 'not-simulated' && <ReferenceLink />}
      </p>
      {ending.kind !== 'internal' && <Stack stack={ending.stack} onReveal={onReveal} />}
    </div>
  );
}

function Stack({ stack, onReveal }: { stack: readonly StackFrame[]; onReveal: Reveal }): VNode {
  return (
    <div class="stack">
      {stack.slice(0, MOST_FRAMES).map((frame) => (
        <p>
          at {frame.className}.{frame.methodName}(<PlaceLink place={frame} onReveal={onReveal} />)
        </p>
      ))}
      {stack.length > MOST_FRAMES && <p>... {stack.length - MOST_FRAMES} more</p>}
    </div>
  );
}

function CrashExplanation({ text, lesson, clinic }: Explanation): VNode {
  return (
    <p class="explanation">
      <strong>What happened.</strong> {text} <FurtherLinks lesson={lesson} clinic={clinic} />
    </p>
  );
}

function describe({ className, message }: ThrownException): string {
  return message === null ? className : `${className}: ${message}`;
}
