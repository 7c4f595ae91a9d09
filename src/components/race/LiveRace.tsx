import type { VNode } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Icon, IconButton } from '../site/Icon';
import { useVisible } from '../site/use-visible';
import type { RunState } from '../workbench/run-state';
import '../workbench/workbench.css';
import '../xray/xray.css';
import { LaneCode } from './LaneCode';
import { LaneName, laneTint } from './LaneName';
import { LanePhone } from './LanePhone';
import type { Lane } from './lanes';
import { RaceRun, type RaceState } from './race-run';
import './race.css';
import { Scoreboard } from './Scoreboard';

interface Props {
  lanes: readonly Lane[];
  /** Each lane as it ran when the site was built, which shows until the live race takes over. */
  firsts: readonly RunState[];
  /** What to do on the phones, shown in place of the standard scroll's button. */
  prompt?: string;
}

const HINTS: Record<RaceState['phase'], string> = {
  starting: 'Lining up…',
  ready: 'or scroll any phone',
  playing: 'The same scroll in every lane',
};

const SCALE_FOR_A_LONG_SCROLL = 400;
const SCALE_FOR_TAPS = 30;

export default function LiveRace({ lanes, firsts, prompt }: Props): VNode {
  const root = useRef<HTMLDivElement>(null);
  const code = useRef<HTMLDivElement>(null);
  const [state, setState] = useState<RaceState>({ lanes: firsts, phase: 'starting' });
  const [chosen, setChosen] = useState(0);
  const race = useMemo(() => new RaceRun(firsts, setState), []);
  const isVisible = useVisible(root);
  useEffect(() => race.setHidden(!isVisible), [isVisible]);
  useEffect(() => () => race.close(), []);

  function showCode(index: number): void {
    setChosen(index);
    code.current?.querySelectorAll<HTMLElement>('.lane-choice')[index].focus({ preventScroll: true });
    code.current?.scrollIntoView({ block: 'nearest' });
  }

  const laneProps = lanes.map((lane, index) => ({ lane, index, race, state: state.lanes[index] }));
  return (
    <div class="race" ref={root}>
      <div class="race-track">
        <div class="xray-strip race-controls">
          {prompt ? <Prompt text={prompt} phase={state.phase} /> : <StandardScroll race={race} phase={state.phase} />}
          <IconButton icon="restart" label="Restart" onClick={() => race.restart()} />
        </div>
        <div class="lanes" data-count={lanes.length}>
          {laneProps.map((props, index) => (
            <LanePhone key={index} {...props} onShowCode={() => showCode(index)} />
          ))}
        </div>
        <Scoreboard
          labels={lanes.map(({ label }) => label)}
          states={state.lanes}
          shortestScale={prompt ? SCALE_FOR_TAPS : SCALE_FOR_A_LONG_SCROLL}
        />
      </div>
      <div class="race-code" ref={code}>
        <div class="lane-choices" role="group" aria-label="Lane to edit">
          {lanes.map(({ label }, index) => (
            <button
              key={label}
              type="button"
              class="lane-choice tinted"
              style={laneTint(index)}
              aria-pressed={index === chosen}
              onClick={() => setChosen(index)}
            >
              <LaneName index={index} label={label} />
            </button>
          ))}
        </div>
        {laneProps.map((props, index) => (
          <LaneCode key={index} {...props} isChosen={index === chosen} />
        ))}
      </div>
    </div>
  );
}

function Prompt({ text, phase }: { text: string; phase: RaceState['phase'] }): VNode {
  return (
    <strong class="xray-clipped" role="status">
      {phase === 'starting' ? HINTS.starting : text}
    </strong>
  );
}

function StandardScroll({ race, phase }: { race: RaceRun; phase: RaceState['phase'] }): VNode {
  const isPlaying = phase === 'playing';

  function playOrStop(): void {
    if (isPlaying) race.stop();
    else race.playStandardScroll({ atOnce: matchMedia('(prefers-reduced-motion: reduce)').matches });
  }

  return (
    <>
      <button type="button" class="solid-button" onClick={playOrStop}>
        <Icon name={isPlaying ? 'pause' : 'play'} />
        {isPlaying ? 'Stop' : 'Run the race'}
      </button>
      <span class="xray-quiet xray-clipped" role="status">
        {HINTS[phase]}
      </span>
    </>
  );
}
