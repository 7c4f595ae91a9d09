import type { CSSProperties, VNode } from 'preact';
import { PlaceLink, type Reveal } from '../../workbench/PlaceLink';
import { seconds } from '../words';
import { Countdown, type RunTime } from './Countdown';
import type { Step } from './sequence';

interface Props {
  step: Step;
  thread: string;
  /** As the step above, so its time need not be drawn again. */
  isSameTime: boolean;
  time: RunTime;
  onReveal: Reveal;
}

const FIRST_HUE = 175;
/** The golden angle, which keeps neighbouring posts far apart in colour. */
const HUE_STEP = 137.5;

/** The colour that a post shares with its run, for an element of the class `tinted`. */
export function postTint(post: number): CSSProperties {
  return { '--hue': (FIRST_HUE + (post - 1) * HUE_STEP) % 360 };
}

export function StepRow({ step, thread, isSameTime, time, onReveal }: Props): VNode {
  const { kind, label, post, column, until, isOngoing, place } = step;
  return (
    <li class="step" style={{ '--column': column }}>
      <span class={isSameTime ? 'sr-only' : 'step-time'}>{seconds(step.time)}</span>
      <span class="sr-only"> {thread}: </span>
      <span
        class="step-pill tinted"
        data-kind={kind}
        data-is-ongoing={isOngoing}
        title={label}
        style={postTint(post ?? 1)}
      >
        <span class="xray-clipped">{wordsFor(step)}</span>{' '}
        {post !== undefined && <span class="view-badge">{post}</span>}
        {isOngoing && until !== undefined && <Countdown from={step.time} until={until} time={time} />}
      </span>{' '}
      {place && <PlaceLink place={place} onReveal={onReveal} />}
    </li>
  );
}

function wordsFor({ kind, label, isOngoing }: Step): string {
  if (kind === 'run') return 'runs';
  if (kind === 'due') return 'will run';
  return kind === 'sleep' && isOngoing ? 'sleeping' : label;
}
