import { java, javaClass } from '../../java/runtime/core/declare';
import { JavaObject } from '../../java/runtime/lang/object';
import { uptime } from '../system/clock';
import { postToMain, removeFromMain } from '../system/main-thread';

@javaClass('public abstract class android.os.CountDownTimer', {
  abstract: {
    onTick: 'public abstract void onTick(long millisUntilFinished)',
    onFinish: 'public abstract void onFinish()',
  },
})
export abstract class CountDownTimer extends JavaObject {
  private duration = 0;
  private interval = 0;
  private endTime = 0;
  private isCancelled = false;

  abstract onTick(millisUntilFinished: bigint): void;
  abstract onFinish(): void;

  @java('public CountDownTimer(long millisInFuture, long interval)')
  init(duration: bigint, interval: bigint): void {
    this.duration = Number(duration);
    this.interval = Math.max(Number(interval), 1);
  }

  @java('public final CountDownTimer start()')
  start(): CountDownTimer {
    this.isCancelled = false;
    this.endTime = uptime() + this.duration;
    if (this.duration <= 0) this.onFinish();
    else this.tickAt(uptime());
    return this;
  }

  @java('public final void cancel()')
  cancel(): void {
    this.isCancelled = true;
    removeFromMain(this);
  }

  private tickAt(time: number): void {
    postToMain(() => this.tick(), { delay: time - uptime(), token: this });
  }

  private tick(): void {
    const start = uptime();
    if (this.isCancelled) return;
    if (start >= this.endTime) return this.onFinish();
    this.onTick(BigInt(this.endTime - start));
    // A slow onTick skips the ticks that it overran.
    const intervals = Math.max(Math.ceil((uptime() - start) / this.interval), 1);
    this.tickAt(Math.min(start + intervals * this.interval, this.endTime));
  }
}
