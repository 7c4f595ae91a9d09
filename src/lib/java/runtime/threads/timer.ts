import { java, javaClass } from '../core/declare';
import { perRun } from '../core/machine';
import { reserveMemory } from '../core/memory';
import type { Suspendable } from '../core/suspension';
import { IllegalArgumentException, IllegalStateException } from '../lang/exceptions';
import { JavaObject } from '../lang/object';
import { now, scheduler } from './scheduler';
import { runSuspendably, startWorker } from './thread';

const BYTES_PER_APPOINTMENT = 128;

@javaClass('public abstract class java.util.TimerTask implements Runnable', {
  constructors: 'default',
  abstract: { run: 'public abstract void run()' },
})
export abstract class TimerTask extends JavaObject {
  phase: 'new' | 'scheduled' | 'over' = 'new';

  abstract run(): void;

  @java('public boolean cancel()')
  cancel(): boolean {
    const wasScheduled = this.phase === 'scheduled';
    this.phase = 'over';
    return wasScheduled;
  }
}

interface Appointment {
  readonly task: TimerTask;
  readonly when: number;
  readonly errand: unknown;
  /** Given when this run was due, says when the next is. Absent if the task runs once. */
  readonly next?: (due: number) => number;
}

const timerNumbers = perRun(() => ({ next: 0 }));

@javaClass('public class java.util.Timer')
export class Timer extends JavaObject {
  private appointments: Appointment[] = [];
  private isCancelled = false;

  @java('public Timer()')
  @java('public Timer(boolean isDaemon)')
  init(): void {
    this.initWithName(`Timer-${timerNumbers().next++}`);
  }

  @java('public Timer(String name)')
  @java('public Timer(String name, boolean isDaemon)')
  initWithName(name: string): void {
    startWorker(name, () => this.serve());
  }

  @java('public void schedule(TimerTask task, long delay)')
  schedule(task: TimerTask, delay: bigint): void {
    this.accept(task, delay);
  }

  @java('public void schedule(TimerTask task, long delay, long period)')
  scheduleRepeating(task: TimerTask, delay: bigint, period: bigint): void {
    const millis = periodOf(period);
    this.accept(task, delay, () => now() + millis);
  }

  @java('public void scheduleAtFixedRate(TimerTask task, long delay, long period)')
  scheduleAtFixedRate(task: TimerTask, delay: bigint, period: bigint): void {
    const millis = periodOf(period);
    this.accept(task, delay, (due) => due + millis);
  }

  @java('public void cancel()')
  cancel(): void {
    this.isCancelled = true;
    this.appointments = [];
  }

  @java('public int purge()')
  purge(): number {
    const before = this.appointments.length;
    this.appointments = this.appointments.filter(({ task }) => task.phase !== 'over');
    return before - this.appointments.length;
  }

  private accept(task: TimerTask, delay: bigint, next?: Appointment['next']): void {
    if (delay < 0n) throw new IllegalArgumentException('Negative delay.');
    if (this.isCancelled) throw new IllegalStateException('Timer already cancelled.');
    if (task.phase !== 'new') throw new IllegalStateException('Task already scheduled or cancelled');
    reserveMemory(BYTES_PER_APPOINTMENT);
    task.phase = 'scheduled';
    this.add({ task, when: now() + Number(delay), next, errand: scheduler().errand });
  }

  private add(appointment: Appointment): void {
    const lastEarlier = this.appointments.findLastIndex(({ when }) => when <= appointment.when);
    this.appointments.splice(lastEarlier + 1, 0, appointment);
  }

  private *serve(): Suspendable {
    while (!this.isCancelled) {
      const [first] = this.appointments;
      if (first && first.when <= now()) yield* this.keep(this.appointments.shift()!);
      else yield { until: first?.when, isOver: () => this.isCancelled || this.appointments[0] !== first };
    }
  }

  private *keep({ task, when, next, errand }: Appointment): Suspendable {
    if (task.phase === 'over') return;
    if (next) this.add({ task, when: next(when), next, errand });
    else task.phase = 'over';
    scheduler().errand = errand;
    yield* runSuspendably(task);
  }
}

function periodOf(period: bigint): number {
  if (period <= 0n) throw new IllegalArgumentException('Non-positive period.');
  return Number(period);
}
