import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { TimelineEntry } from '../../../lib/device/xray/snapshots';
import { GlyphButton, Icon } from '../../site/Icon';
import type { PanelProps } from '../panel';
import { seconds } from '../words';

const SPEEDS = [
  { speed: 1, label: '1×' },
  { speed: 0.25, label: '¼×' },
  { speed: 0.1, label: '⅒×' },
];
/** How far an arrow key moves the slider. */
const NUDGE_MILLIS = 100;
const NUDGES: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

type Props = Pick<PanelProps<'timeline'>, 'clock' | 'playback' | 'run'> & { previous: TimelineEntry | undefined };

/** The controls of a video player, for the run. */
export function Transport({ clock, playback: { isPaused, speed }, run, previous }: Props): VNode {
  // While it is held, the slider follows the hand and not the run, which lags behind.
  const [held, setHeld] = useState<number>();
  const end = clock.recordedUntil ?? clock.end;
  const time = held ?? clock.now;

  function scrub(to: number): void {
    setHeld(to);
    run.rewind({ time: to });
  }

  function nudge(event: KeyboardEvent): void {
    const direction = NUDGES[event.key];
    if (!direction) return;
    event.preventDefault();
    scrub(Math.min(Math.max(time + direction * NUDGE_MILLIS, 0), end));
  }

  return (
    <div class="xray-strip transport">
      <GlyphButton
        icon="previous"
        label="Previous event"
        onClick={() => previous && run.rewind({ entry: previous.id })}
      />
      <button type="button" class="solid-button" onClick={() => run.setPlayback({ isPaused: !isPaused })}>
        <Icon name={isPaused ? 'play' : 'pause'} />
        {isPaused ? 'Play' : 'Pause'}
      </button>
      <GlyphButton icon="next" label="Next event" onClick={() => run.advance()} />
      <select
        aria-label="Speed"
        value={speed}
        onChange={(event) => run.setPlayback({ speed: Number(event.currentTarget.value) })}
      >
        {SPEEDS.map(({ speed, label }) => (
          <option value={speed}>{label}</option>
        ))}
      </select>
      <div class="scrubber">
        <input
          type="range"
          aria-label="Rewind"
          aria-valuetext={seconds(time)}
          max={end}
          value={time}
          onInput={(event) => scrub(event.currentTarget.valueAsNumber)}
          onKeyDown={nudge}
          onKeyUp={() => setHeld(undefined)}
          onPointerUp={() => setHeld(undefined)}
          onBlur={() => setHeld(undefined)}
        />
        <span class="xray-quiet">{seconds(time)}</span>
      </div>
    </div>
  );
}
