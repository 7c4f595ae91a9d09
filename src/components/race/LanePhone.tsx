import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { PhoneHost } from '../phone/context';
import { Phone } from '../phone/Phone';
import { GlyphButton } from '../site/Icon';
import type { RunState } from '../workbench/run-state';
import { LaneName, laneTint, laneTrouble } from './LaneName';
import type { Lane } from './lanes';
import type { RaceRun } from './race-run';

interface Props {
  lane: Lane;
  index: number;
  state: RunState;
  race: RaceRun;
  onShowCode: () => void;
}

export function LanePhone({ lane: { label, example }, index, state, race, onShowCode }: Props): VNode {
  const host = useMemo<PhoneHost>(
    () => ({ send: (step) => race.send(index, step), isTyping: () => race.isTyping(), pictures: example.pictures }),
    [],
  );
  return (
    <div class="lane tinted" style={laneTint(index)} role="group" aria-label={label}>
      <div class="lane-title">
        <LaneName index={index} label={label} />
        <GlyphButton icon="code" label={`Show the code of ${label}`} onClick={onShowCode} />
      </div>
      <div class="lane-phone">
        <Phone frame={state.frame} ending={state.ending} host={host} onRestart={() => race.restart()} />
      </div>
      <p class="lane-trouble" role="status">
        {laneTrouble(state)}
      </p>
    </div>
  );
}
