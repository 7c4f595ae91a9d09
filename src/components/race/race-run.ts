// Drives a race. Every lane gets the same steps on one clock, and none is shown until all have answered.
import type { ProjectFiles } from '../../lib/device/files';
import type { InputStep } from '../../lib/device/input';
import { currentEngine } from '../workbench/engine-client';
import { FRAME_MILLIS, PageClock } from '../workbench/page-clock';
import type { RunState } from '../workbench/run-state';
import { counterpart } from './counterpart';
import { LaneRun } from './lane-run';
import { standardScroll } from './standard-scroll';

export interface RaceState {
  readonly lanes: readonly RunState[];
  /** `playing`: the standard scroll is under way. */
  readonly phase: 'starting' | 'ready' | 'playing';
}

export class RaceRun {
  private readonly lanes: readonly LaneRun[];
  /** The worker that has the runs. */
  private engine: object | undefined;
  /** The frames of the standard scroll that are still to come. */
  private script: InputStep[][] = [];
  /** Whether the lanes have had input since they started. */
  private hasMoved = false;
  private wantsRestart = false;
  private activity: 'none' | 'launching' | 'playing' = 'none';
  private hasUnansweredTyping = false;
  private isHidden = false;
  private readonly clock = new PageClock(() => this.tick());

  constructor(
    firsts: readonly RunState[],
    private readonly onChange: (state: RaceState) => void,
  ) {
    this.lanes = firsts.map((first) => new LaneRun(first));
  }

  /** If the files compile, all the lanes start again. */
  setFiles(lane: number, files: ProjectFiles): void {
    this.lanes[lane].wanted = files;
    // A standard scroll that a restart cut in two would no longer be standard.
    if (this.hasMoved) this.script = [];
    void this.work();
  }

  restart(): void {
    this.script = [];
    this.wantsRestart = true;
    void this.work();
  }

  /** Always from the start, so that its counts can be compared from one try to the next. */
  playStandardScroll({ atOnce }: { atOnce: boolean }): void {
    const frames = standardScroll(this.lanes[0].state.frame);
    this.script = atOnce ? [frames.flat()] : frames;
    this.wantsRestart ||= this.hasMoved;
    this.clock.skipToNow();
    this.publish();
    void this.work();
  }

  stop(): void {
    this.script = [];
    this.publish();
  }

  /** Input on one lane's phone. It takes over from the standard scroll. */
  send(source: number, step: InputStep): void {
    if (this.activity === 'launching' || !this.engine) return;
    this.script = [];
    this.hasMoved = true;
    this.catchUp();
    for (const lane of this.lanes) {
      const own = counterpart(step, this.lanes[source].state.frame, lane.state.frame);
      if (own) lane.queued.push(own);
    }
    if (step.kind === 'edit') {
      // The answer to typing must include the next frame, or the input would get the old text back.
      this.hasUnansweredTyping = true;
      this.queue([{ kind: 'wait', millis: FRAME_MILLIS }]);
    }
    void this.work();
  }

  isTyping(): boolean {
    return this.hasUnansweredTyping;
  }

  /** The clock of a race that nobody can see stands still. */
  setHidden(isHidden: boolean): void {
    this.isHidden = isHidden;
    this.clock.skipToNow();
    this.scheduleTick();
  }

  close(): void {
    this.setHidden(true);
    for (const lane of this.lanes) lane.close();
  }

  private get hasQueuedSteps(): boolean {
    return this.lanes.some((lane) => lane.queued.length > 0);
  }

  private get needsLaunch(): boolean {
    const isEngineLost = this.hasQueuedSteps && this.engine !== currentEngine();
    return this.wantsRestart || isEngineLost || this.lanes.some((lane) => lane.isEdited);
  }

  /** Does one thing at a time, so that no step can reach one lane before a restart and another after it. */
  private async work(): Promise<void> {
    if (this.activity !== 'none' || this.lanes.some((lane) => !lane.wanted)) return;
    while (this.needsLaunch || this.hasQueuedSteps) {
      await (this.needsLaunch ? this.launch() : this.playQueued());
      this.activity = 'none';
      this.publish();
    }
    this.scheduleTick();
  }

  private async launch(): Promise<void> {
    const mustRestart = this.wantsRestart || this.engine !== currentEngine();
    this.wantsRestart = false;
    this.activity = 'launching';
    this.publish();
    const started = new Set<LaneRun>();
    for (const lane of this.lanes) {
      if (lane.isEdited && (await lane.build())) started.add(lane);
    }
    if (started.size === 0 && !mustRestart) return;
    for (const lane of this.lanes) {
      lane.queued = [];
      if (!started.has(lane)) await lane.restart();
    }
    this.engine = currentEngine();
    this.hasMoved = false;
    this.clock.skipToNow();
  }

  private async playQueued(): Promise<void> {
    this.activity = 'playing';
    await Promise.all(this.lanes.map((lane) => lane.playQueued()));
    this.hasUnansweredTyping &&= this.hasQueuedSteps;
  }

  private queue(steps: readonly InputStep[]): void {
    for (const lane of this.lanes) lane.queued.push(...steps);
  }

  private catchUp(): void {
    const wait = this.clock.takeWait();
    if (wait && !this.isHidden) this.queue([wait]);
  }

  private catchUpOnScript(): void {
    const frames = this.clock.takeFrames();
    this.hasMoved = true;
    this.queue(this.script.splice(0, frames).flat());
  }

  private scheduleTick(): void {
    const delay = this.script.length > 0 ? 0 : Math.min(...this.lanes.map((lane) => lane.nextWork ?? Infinity));
    this.clock.tickFor(this.isHidden ? Infinity : delay);
  }

  private tick(): void {
    if (this.activity !== 'none') return;
    if (this.script.length > 0) this.catchUpOnScript();
    else this.catchUp();
    void this.work();
  }

  private publish(): void {
    const phase = this.script.length > 0 ? 'playing' : 'ready';
    const lanes = this.lanes.map((lane) => lane.state);
    this.onChange({ lanes, phase: this.activity === 'launching' ? 'starting' : phase });
  }
}
