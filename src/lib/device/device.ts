import { activityStack } from '../android/app/activity-stack';
import { databases } from '../android/database/parts';
import { currentTrace, type Trace } from '../android/system/trace';
import { windowStack } from '../android/system/window-stack';
import { loadProgram } from '../java/runtime/core/load';
import { Machine } from '../java/runtime/core/machine';
import { ProgramExit } from '../java/runtime/threads/exit';
import { stopRun } from '../java/runtime/threads/limits';
import { scheduler } from '../java/runtime/threads/scheduler';
import { nextThreadName } from '../java/runtime/threads/thread';
import type { Build } from './build';
import { endingOf, traceEnding } from './ending';
import { DeviceHost } from './host';
import type { InputStep } from './input';
import { InputDispatcher } from './input-dispatcher';
import type { Ending } from './report';
import { Timeline } from './timeline';
import { Counters } from './xray/counters';

export interface DeviceOptions {
  /** A live phone draws its windows. A case does not, since drawing asks an adapter things that recordings lack. */
  readonly isLive?: boolean;
  /** A real clock, which serves only as a backstop for endless work. */
  readonly realTimeMillis?: () => number;
}

/** One run of a build. What happens depends on nothing but the build and the steps. */
export class Device {
  readonly timeline: Timeline;
  readonly input = new InputDispatcher();
  readonly trace: Trace;
  readonly counters = new Counters();
  /** Absent while the run goes on, and after `System.exit`. */
  ending: Ending | undefined;
  isOver = false;
  private readonly isLive: boolean;
  private readonly host: DeviceHost;
  private readonly machine: Machine;

  constructor(
    private readonly build: Build,
    options: DeviceOptions = {},
  ) {
    this.isLive = options.isLive ?? false;
    this.timeline = new Timeline(this.isLive);
    this.host = new DeviceHost(this.timeline, options.realTimeMillis);
    this.machine = new Machine(this.host);
    this.trace = this.inspect(currentTrace);
    this.trace.listen((event) => this.counters.read(event));
  }

  /** Creates and resumes the app's first activity, or runs a plain program to its end. */
  launch(): void {
    // A host that watches for a hang takes a reading of its clock to mean that the build is over.
    this.host.realTimeMillis?.();
    this.act(() => {
      const { app, program } = this.build;
      loadProgram(this.machine, program);
      if (!app) return this.runProgram();
      // Thread-0 is the system's, so an app's first unnamed thread is Thread-1.
      nextThreadName();
      windowStack().draws = this.isLive;
      activityStack().launch(app);
      this.timeline.onIdle = () => activityStack().followRequest() || windowStack().moveFocus();
    });
  }

  play(step: InputStep): void {
    this.act(() => {
      if (step.kind === 'wait') this.timeline.advanceTo(this.timeline.now + step.millis);
      else this.input.dispatch(step);
    });
  }

  /** Does work on the main thread, unless the run is over. Whatever the work throws ends the run. */
  act<Result>(work: () => Result): Result | undefined {
    if (this.isOver) return undefined;
    return this.machine.enter(() => {
      try {
        this.timeline.startTurn();
        return work();
      } catch (escaped) {
        this.end(escaped);
        return undefined;
      }
    });
  }

  /** Reads the device's state, also after the run is over. It may run the app's code only by a probe. */
  inspect<Result>(read: () => Result): Result {
    return this.machine.enter(read);
  }

  /** Ends the run, and frees its databases. */
  close(): void {
    this.isOver = true;
    this.inspect(() => databases.ifLoaded?.storage().close());
  }

  private end(escaped: unknown): void {
    if (this.isOver) return;
    this.isOver = true;
    if (!(escaped instanceof ProgramExit)) this.ending = endingOf(escaped);
    if (this.ending) traceEnding(this.ending);
    this.trace.close();
  }

  private runProgram(): void {
    if (this.build.program.mainClasses.length === 0) stopRun('nothing-to-run');
    try {
      this.machine.program!.runMain();
      // A program is over when only daemons are left, or threads that nothing will ever wake.
      const threads = scheduler();
      const isOver = (): boolean =>
        threads.nextWakeTime === Infinity || threads.threads.every((each) => each.isDaemon());
      this.timeline.block({ isOver });
    } finally {
      this.host.flush();
    }
  }
}
