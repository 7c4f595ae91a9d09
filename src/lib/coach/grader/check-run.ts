// One run of an app under a check: it plays the script's lines, and says what it finds.
import type { Build } from '../../device/build';
import { StepPlayer } from '../../device/case/step-player';
import { Stuck, type Target } from '../../device/case/steps';
import { findView } from '../../device/case/targets';
import { Device, type DeviceOptions } from '../../device/device';
import type { Value } from '../../device/readings/reading';
import { exceptionsOf, RUN_READINGS } from '../../device/readings/run-readings';
import { SinceMark } from '../../device/readings/since-mark';
import { VIEW_READINGS } from '../../device/readings/view-readings';
import { viewOf } from '../../device/xray/run-view';
import { createCoach } from '..';
import { describeComparison, describeValue, holds } from './comparison';
import type { Finding } from './report';
import type { Expectation, ScriptLine } from './script';

const NOT_THERE = 'it is not on the screen';

export class CheckRun {
  readonly steps: string[] = [];
  private readonly device: Device;
  private readonly player: StepPlayer;
  private readonly coach = createCoach();
  private since = new SinceMark();

  constructor(build: Build, options: DeviceOptions) {
    this.device = new Device(build, options);
    this.player = new StepPlayer(this.device);
    this.device.trace.listen((event) => {
      this.since.read(event);
      this.coach.read(event);
    });
    this.device.launch();
    this.player.settle();
  }

  /** A step gives a finding only if it cannot be played. */
  play(line: ScriptLine): Finding | undefined {
    if (line.kind === 'expect') return this.examine(line);
    if (line.kind === 'step') return this.playStep(line.text);
    this.since = new SinceMark();
    return undefined;
  }

  /** What to say if the app is no longer running. */
  endingFault({ allowsCrash }: { allowsCrash: boolean }): Finding | undefined {
    const { ending } = this.device;
    if (!ending || (allowsCrash && ending.kind === 'crash')) return undefined;
    const observed = ending.kind === 'crash' ? `it crashed with ${exceptionsOf(ending).at(-1)}` : ending.message;
    return { subject: 'The app', expected: 'keeps running', observed, holds: false };
  }

  close(): void {
    this.device.close();
  }

  private playStep(step: string): Finding | undefined {
    // The coach judges the screen when it is asked, so it must see each one.
    this.remarks();
    this.steps.push(step);
    if (!this.player.isStuckOn(step)) return undefined;
    return { subject: `The step “${step}”`, expected: 'finds its target', observed: NOT_THERE, holds: false };
  }

  private examine(expectation: Expectation): Finding {
    const { comparison } = expectation;
    const value = expectation.target
      ? this.readView(expectation.reading, expectation.target)
      : this.readRun(expectation);
    return {
      subject: subjectOf(expectation),
      expected: describeComparison(comparison),
      observed: value === undefined ? NOT_THERE : describeValue(value),
      holds: value !== undefined && holds(comparison, value),
    };
  }

  private readView(reading: string, target: Target): Value | undefined {
    try {
      return this.device.inspect(() => VIEW_READINGS[reading].read(findView(target)));
    } catch (error) {
      if (!(error instanceof Stuck)) throw error;
      return reading === 'visible' ? false : undefined;
    }
  }

  private readRun({ reading, argument }: Expectation): Value {
    const facts = { device: this.device, since: this.since, remarks: this.remarks(), argument };
    return this.device.inspect(() => RUN_READINGS[reading].read(facts));
  }

  private remarks(): string[] {
    return [...new Set(this.coach.remarks(viewOf(this.device)).map(({ rule }) => rule))];
  }
}

function subjectOf({ reading, target, argument }: Expectation): string {
  if (!target) return [RUN_READINGS[reading].label, argument].filter(Boolean).join(': ');
  const { label } = VIEW_READINGS[reading];
  if ('text' in target) return `${label}: “${target.text}”`;
  if (target.path.length === 0) return reading === 'text' ? 'Text on the screen' : label;
  const parts = target.path.map((part) => ('id' in part ? `R.id.${part.id}` : `the row at position ${part.row}`));
  return `${label}: ${parts.toReversed().join(' in ')}`;
}
