import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { ThreadLane } from '../../../lib/device/xray/snapshots';
import type { Reveal } from '../../workbench/PlaceLink';
import { useWidth } from '../use-width';
import { counted } from '../words';
import type { RunTime } from './Countdown';
import { busiestThreads, linksOf, stepsOf, type Link, type Step } from './sequence';
import { postTint, StepRow } from './StepRow';
import './threads.css';

interface Props {
  threads: readonly ThreadLane[];
  time: RunTime;
  onReveal: Reveal;
}

/** The panel's width, in px, that each thread's column needs. */
const ROOM_PER_COLUMN = 160;
const FEWEST_COLUMNS = 2;
/** How far from its end the diagram may be scrolled and still follow new steps. */
const FOLLOW_DISTANCE = 40;
const HEADINGS = ['left', 'down', 'right'];
/** Arrows to one thread come down side by side, so that none hides another. */
const TRACKS = [-1, 0, 1];

export function Threads({ threads, time, onReveal }: Props): VNode {
  const scroller = useRef<HTMLDivElement>(null);
  const isFollowing = useRef(true);
  const room = Math.max(Math.floor(useWidth(scroller) / ROOM_PER_COLUMN), FEWEST_COLUMNS);
  const shown = busiestThreads(threads, room);
  const steps = stepsOf(shown);

  useLayoutEffect(() => {
    if (isFollowing.current) scroller.current?.scrollTo({ top: scroller.current.scrollHeight });
  }, [threads, room]);

  function noteWhetherFollowing(event: Event): void {
    const { scrollHeight, scrollTop, clientHeight } = event.currentTarget as HTMLElement;
    isFollowing.current = scrollHeight - scrollTop - clientHeight < FOLLOW_DISTANCE;
  }

  return (
    <div class="threads" style={{ '--columns': shown.length }}>
      <div class="xray-strip">
        <span class="xray-heading">Threads</span>
        <span class="xray-quiet">
          {threads.length > shown.length
            ? `${counted(threads.length - shown.length, 'quieter thread')} not shown`
            : 'Time runs downward'}
        </span>
      </div>
      <div
        class="sequence"
        ref={scroller}
        role="group"
        aria-label="What each thread did"
        tabIndex={0}
        onScroll={noteWhetherFollowing}
      >
        <ThreadNames threads={shown} />
        <div class="sequence-body">
          {shown.map(({ name }, column) => (
            <span key={name} class="lifeline" style={{ '--column': column }} />
          ))}
          {linksOf(steps).map((link) => (
            <Arrow key={link.post} link={link} steps={steps} />
          ))}
          <ol aria-label="Steps">
            {steps.map((step, index) => (
              <StepRow
                key={step.key}
                step={step}
                thread={shown[step.column].name}
                isSameTime={step.time === steps[index - 1]?.time}
                time={time}
                onReveal={onReveal}
              />
            ))}
          </ol>
          {steps.length === 0 && <p class="xray-empty">No thread has been started, and nothing has been posted.</p>}
        </div>
      </div>
    </div>
  );
}

function ThreadNames({ threads }: { threads: readonly ThreadLane[] }): VNode {
  return (
    <ul class="thread-names" aria-label="Threads">
      {threads.map(({ name, state }, column) => (
        <li key={name} data-state={state} data-is-blocked={column === 0 && state !== 'idle'}>
          <strong class="xray-clipped" title={name}>
            {name}
          </strong>{' '}
          <span>{state}</span>
        </li>
      ))}
    </ul>
  );
}

/** Across from a post to the thread that takes it, and down to its run. */
function Arrow({ link: { post, from, to }, steps }: { link: Link; steps: readonly Step[] }): VNode {
  const across = steps[to].column - steps[from].column;
  const place = {
    '--column': Math.min(steps[from].column, steps[to].column),
    '--across': Math.abs(across),
    '--row': from,
    '--down': to - from,
    '--track': TRACKS[post % TRACKS.length],
  };
  return (
    <span
      class="post-arrow tinted"
      data-heading={HEADINGS[Math.sign(across) + 1]}
      data-is-due={steps[to].kind === 'due'}
      style={{ ...postTint(post), ...place }}
    />
  );
}
