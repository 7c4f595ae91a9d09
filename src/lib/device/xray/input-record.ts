// All that a replay needs: each piece of input and when it came. The waits between them follow from the times.
import type { InputStep } from '../input';

export type Input = Exclude<InputStep, { readonly kind: 'wait' }>;

export interface RecordedInput {
  /** In milliseconds since the launch. */
  readonly time: number;
  readonly input: Input;
}

/** The last moment that a full record can bring back. */
export interface RecordLimit {
  readonly time: number;
  /** How many events the trace had by then. */
  readonly events: number;
}

/** About five minutes of a finger that never rests. */
export const MOST_INPUTS = 20_000;

export class InputRecord {
  readonly inputs: RecordedInput[] = [];
  /** The furthest time that the run has reached. */
  end = 0;
  /** Present once input has come that did not fit. The run goes on, but cannot be replayed past this. */
  limit: RecordLimit | undefined;

  constructor(private readonly mostInputs = MOST_INPUTS) {}

  /** Makes this the run's future. */
  load(inputs: readonly RecordedInput[]): void {
    for (const recorded of inputs.slice(0, this.mostInputs)) this.addAfter(this.inputs.length, recorded, 0);
  }

  /** New input comes after that many of the recorded ones, and the rest then never happened. */
  addAfter(count: number, recorded: RecordedInput, events: number): void {
    this.inputs.length = count;
    this.end = recorded.time;
    if (count < this.mostInputs) this.inputs.push(recorded);
    else this.limit ??= { time: recorded.time, events };
  }

  /** For a rewind, which cannot come back to what was not recorded. */
  forgetUnrecorded(): void {
    if (this.limit) this.end = this.limit.time;
    this.limit = undefined;
  }
}
