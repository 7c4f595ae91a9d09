import { java, javaClass } from '../../java/runtime/core/declare';
import { requireNonNull } from '../../java/runtime/core/nulls';
import { callSuspendable, type Suspendable } from '../../java/runtime/core/suspension';
import type { Reference } from '../../java/runtime/core/values';
import { IllegalStateException, RuntimeException } from '../../java/runtime/lang/exceptions';
import { JavaObject } from '../../java/runtime/lang/object';
import type { Runnable } from '../../java/runtime/lang/runnable';
import { currentThread, runSuspendably } from '../../java/runtime/threads/thread';
import { uptime } from '../system/clock';
import { tracedPost } from '../system/post-tracing';
import { systemLog } from '../system/trace';
import type { Work } from '../system/work-queue';
import { Looper } from './looper';
import { Message } from './message';

@javaClass('public interface android.os.Handler$Callback', {
  abstract: { handleMessage: 'boolean handleMessage(Message message)' },
})
export abstract class HandlerCallback extends JavaObject {
  abstract handleMessage(message: Message): boolean;
}

const FRONT_OF_QUEUE = 0;

/** The current thread's looper, or the crash that Android gives to whatever needs a Handler there. */
export function requireLooper(): Looper {
  const looper = Looper.myLooper();
  if (looper) return looper;
  throw new RuntimeException(
    `Can't create handler inside thread ${currentThread().toString()} that has not called Looper.prepare()`,
  );
}

@javaClass('public class android.os.Handler')
export class Handler extends JavaObject {
  private looper!: Looper;
  private callback: HandlerCallback | null = null;

  static on(looper: Looper): Handler {
    const handler = new Handler();
    handler.initWithLooper(looper);
    return handler;
  }

  @java('public Handler()')
  @java('public Handler(Handler.Callback callback)')
  initHandler(callback: HandlerCallback | null = null): void {
    this.initWithLooper(requireLooper(), callback);
  }

  @java('public Handler(Looper looper)')
  @java('public Handler(Looper looper, Handler.Callback callback)')
  initWithLooper(looper: Looper | null, callback: HandlerCallback | null = null): void {
    const field = "'android.os.MessageQueue android.os.Looper.mQueue'";
    this.looper = requireNonNull(looper, `Attempt to read from field ${field} on a null object reference`);
    this.callback = callback;
  }

  @java('public final Looper getLooper()')
  getLooper(): Looper {
    return this.looper;
  }

  @java('public void handleMessage(Message message)')
  handleMessage(_message: Message): void {}

  @java('public void dispatchMessage(Message message)', { suspendable: Handler.prototype.dispatchSuspendably })
  dispatchMessage(message: Message): void {
    if (message.callback) message.callback.run();
    else if (!this.callback?.handleMessage(message)) this.handleMessage(message);
  }

  @java('public final Message obtainMessage()')
  @java('public final Message obtainMessage(int what)')
  @java('public final Message obtainMessage(int what, int arg1, int arg2)')
  @java('public final Message obtainMessage(int what, int arg1, int arg2, Object obj)')
  obtainMessage(what = 0, arg1 = 0, arg2 = 0, obj: Reference = null): Message {
    return Message.obtain(this, what, arg1, arg2, obj);
  }

  @java('public final Message obtainMessage(int what, Object obj)')
  obtainMessageWithObject(what: number, obj: Reference): Message {
    return Message.obtainWithObject(this, what, obj);
  }

  @java('public final boolean post(Runnable action)')
  @java('public final boolean postDelayed(Runnable action, long delayMillis)')
  post(action: Runnable | null, delayMillis = 0n): boolean {
    return this.postWithToken(action, null, delayMillis);
  }

  @java('public final boolean postDelayed(Runnable action, Object token, long delayMillis)')
  postWithToken(action: Runnable | null, token: Reference, delayMillis: bigint): boolean {
    return this.sendMessage(this.messageFor(action, token), delayMillis);
  }

  @java('public final boolean postAtTime(Runnable action, long uptimeMillis)')
  postAtTime(action: Runnable | null, uptimeMillis: bigint): boolean {
    return this.postAtTimeWithToken(action, null, uptimeMillis);
  }

  @java('public final boolean postAtTime(Runnable action, Object token, long uptimeMillis)')
  postAtTimeWithToken(action: Runnable | null, token: Reference, uptimeMillis: bigint): boolean {
    return this.sendMessageAtTime(this.messageFor(action, token), uptimeMillis);
  }

  @java('public final boolean postAtFrontOfQueue(Runnable action)')
  postAtFrontOfQueue(action: Runnable | null): boolean {
    return this.sendMessageAtFrontOfQueue(this.messageFor(action, null));
  }

  @java('public final boolean sendEmptyMessage(int what)')
  @java('public final boolean sendEmptyMessageDelayed(int what, long delayMillis)')
  sendEmptyMessage(what: number, delayMillis = 0n): boolean {
    return this.sendMessage(this.obtainMessage(what), delayMillis);
  }

  @java('public final boolean sendMessage(Message message)')
  @java('public final boolean sendMessageDelayed(Message message, long delayMillis)')
  sendMessage(message: Message, delayMillis = 0n): boolean {
    return this.enqueue(message, uptime() + Math.max(Number(delayMillis), 0));
  }

  @java('public boolean sendMessageAtTime(Message message, long uptimeMillis)')
  sendMessageAtTime(message: Message, uptimeMillis: bigint): boolean {
    return this.enqueue(message, Number(uptimeMillis));
  }

  @java('public final boolean sendMessageAtFrontOfQueue(Message message)')
  sendMessageAtFrontOfQueue(message: Message): boolean {
    return this.enqueue(message, FRONT_OF_QUEUE);
  }

  @java('public final void removeCallbacks(Runnable action)')
  @java('public final void removeCallbacks(Runnable action, Object token)')
  removeCallbacks(action: Runnable | null, token: Reference = null): void {
    if (action) this.looper.queue.removeWhere(this.matching(token, (message) => message.callback === action));
  }

  @java('public final void removeMessages(int what)')
  @java('public final void removeMessages(int what, Object obj)')
  removeMessages(what: number, obj: Reference = null): void {
    this.looper.queue.removeWhere(this.matching(obj, (message) => message.what === what));
  }

  @java('public final void removeCallbacksAndMessages(Object token)')
  removeCallbacksAndMessages(token: Reference): void {
    this.looper.queue.removeWhere(this.matching(token, () => true));
  }

  @java('public final boolean hasMessages(int what)')
  @java('public final boolean hasMessages(int what, Object obj)')
  hasMessages(what: number, obj: Reference = null): boolean {
    return this.looper.queue.all.some(this.matching(obj, (message) => message.what === what));
  }

  @java('public final boolean hasCallbacks(Runnable action)')
  hasCallbacks(action: Runnable | null): boolean {
    return this.looper.queue.all.some(this.matching(null, (message) => message.callback === action));
  }

  /** A null `obj` matches any. */
  private matching(obj: Reference, test: (message: Message) => boolean): (work: Work) => boolean {
    return ({ token }) =>
      token instanceof Message && token.target === this && (obj === null || token.obj === obj) && test(token);
  }

  private messageFor(action: Runnable | null, token: Reference): Message {
    return Object.assign(Message.obtainWithCallback(this, action), { obj: token });
  }

  private enqueue(message: Message, when: number): boolean {
    if (message.isInUse) throw new IllegalStateException(`${message.toString()} This message is already in use.`);
    if (this.looper.isQuitting) {
      systemLog('W', 'MessageQueue', `${this.toString()} sending message to a Handler on a dead thread`);
      return false;
    }
    Object.assign(message, { target: this, when, isInUse: true });
    const what = message.callback ? 'Handler.post' : `Message ${message.what}`;
    const route = { delay: when - uptime(), to: this.looper.getThread().name };
    const work = { when, token: message, run: tracedPost(what, this.deliveryOf(message), route) };
    if (when === FRONT_OF_QUEUE) this.looper.queue.addAtFront(work);
    else this.looper.queue.add(work);
    return true;
  }

  private deliveryOf(message: Message): () => void {
    const deliver = (): void => {
      this.dispatchMessage(message);
      message.wipe();
    };
    return Object.assign(deliver, { suspendable: () => this.deliverSuspendably(message) });
  }

  private *deliverSuspendably(message: Message): Suspendable {
    yield* callSuspendable(this, this.dispatchMessage, message);
    message.wipe();
  }

  private *dispatchSuspendably(message: Message): Suspendable {
    if (message.callback) return yield* runSuspendably(message.callback);
    if (this.callback && (yield* callSuspendable(this.callback, this.callback.handleMessage, message))) return;
    yield* callSuspendable(this, this.handleMessage, message);
  }
}
