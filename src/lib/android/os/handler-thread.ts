import { java, javaClass } from '../../java/runtime/core/declare';
import { block, callSuspendable, type Suspendable } from '../../java/runtime/core/suspension';
import { Thread } from '../../java/runtime/threads/thread';
import { loop, Looper } from './looper';

@javaClass('public class android.os.HandlerThread extends Thread')
export class HandlerThread extends Thread {
  @java('public HandlerThread(String name)')
  @java('public HandlerThread(String name, int priority)')
  initHandlerThread(name: string): void {
    this.initWithName(name);
  }

  @java('protected void onLooperPrepared()')
  onLooperPrepared(): void {}

  @java('public void run()', { suspendable: HandlerThread.prototype.runLooper })
  override run(): void {
    block(this.runLooper());
  }

  @java('public Looper getLooper()')
  getLooper(): Looper | null {
    return this.isAlive() ? Looper.prepareFor(this) : null;
  }

  @java('public boolean quit()')
  quit(): boolean {
    this.getLooper()?.quit();
    return this.isAlive();
  }

  @java('public boolean quitSafely()')
  quitSafely(): boolean {
    this.getLooper()?.quitSafely();
    return this.isAlive();
  }

  private *runLooper(): Suspendable {
    Looper.prepareFor(this);
    yield* callSuspendable(this, this.onLooperPrepared);
    yield* loop();
  }
}
