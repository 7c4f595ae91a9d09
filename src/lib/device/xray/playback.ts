// A run that follows a record of input. The live phone, a rewind and a throwaway replay are all one of these.
import type { Build } from '../build';
import { LiveRun, type LiveRunOptions } from '../live-run';
import type { Input, InputRecord } from './input-record';

export interface PlaybackOptions extends LiveRunOptions {
  /** Awaited often during a long replay, so that the host can answer others meanwhile. */
  readonly breathe?: () => Promise<void>;
  /** Called before each recorded input, when the run has come to rest after the one before. */
  readonly beforeInput?: () => void;
}

const MILLIS_BETWEEN_BREATHS = 500;
/** Past the end of the record, a search gives up on an app that keeps busy without doing what is sought. */
const MOST_HOPS_PAST_END = 600;

export class Playback {
  readonly run: LiveRun;
  /** How many of the record's inputs it has played. */
  private played = 0;
  /** The step of a script that the recorded input has reached. */
  cue: string | undefined;

  constructor(
    build: Build,
    private readonly record: InputRecord,
    private readonly options: PlaybackOptions,
  ) {
    this.run = new LiveRun(build, options);
  }

  /** Milliseconds until the device has work or recorded input comes, or null if neither will. */
  get nextWork(): number | null {
    const wait = Math.min(this.run.nextWork() ?? Infinity, this.nextInputTime - this.run.now);
    return wait === Infinity ? null : Math.max(wait, 0);
  }

  playNew(input: Input): void {
    this.record.addAfter(this.played, { time: this.run.now, input }, this.run.device.trace.count);
    this.played = this.record.inputs.length;
    this.cue = undefined;
    this.run.play(input);
  }

  playUntil(time: number): void {
    while (this.nextInputTime <= time) this.playNextInput();
    this.waitUntil(time);
  }

  async replayUntil(time: number): Promise<void> {
    do {
      this.playUntil(Math.min(time, this.run.now + MILLIS_BETWEEN_BREATHS));
      await this.options.breathe?.();
    } while (this.run.now < time);
  }

  /** Goes from each piece of work or input to the next, and stops after the one in which `isFound` comes true. */
  async search(isFound: () => boolean): Promise<void> {
    let spareHops = MOST_HOPS_PAST_END;
    while (!isFound() && this.nextWork !== null) {
      const time = this.run.now + Math.max(this.nextWork, 1);
      if (this.nextInputTime <= this.run.now) this.playNextInput();
      else if (time <= this.record.end || spareHops-- > 0) this.waitUntil(time);
      else return;
      await this.options.breathe?.();
    }
  }

  private get nextInputTime(): number {
    return this.record.inputs[this.played]?.time ?? Infinity;
  }

  private playNextInput(): void {
    const { time, input } = this.record.inputs[this.played++];
    this.waitUntil(time);
    this.options.beforeInput?.();
    if (input.kind === 'cue') this.cue = input.text || undefined;
    this.run.play(input);
  }

  private waitUntil(time: number): void {
    this.run.play({ kind: 'wait', millis: time - this.run.now });
  }
}
