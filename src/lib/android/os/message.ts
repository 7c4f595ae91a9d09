import { java, javaClass } from '../../java/runtime/core/declare';
import { requireReceiver } from '../../java/runtime/core/nulls';
import type { Reference } from '../../java/runtime/core/values';
import { JavaObject } from '../../java/runtime/lang/object';
import type { Runnable } from '../../java/runtime/lang/runnable';
import { Bundle } from './bundle';
import type { Handler } from './handler';

@javaClass('public final class android.os.Message implements Parcelable', { constructors: 'default' })
export class Message extends JavaObject {
  @java('public int what') what = 0;
  @java('public int arg1') arg1 = 0;
  @java('public int arg2') arg2 = 0;
  @java('public Object obj') obj: Reference = null;

  target: Handler | null = null;
  callback: Runnable | null = null;
  when = 0;
  isInUse = false;
  private data: Bundle | null = null;

  @java('public static Message obtain()')
  @java('public static Message obtain(Handler handler)')
  @java('public static Message obtain(Handler handler, int what)')
  @java('public static Message obtain(Handler handler, int what, int arg1, int arg2)')
  @java('public static Message obtain(Handler handler, int what, int arg1, int arg2, Object obj)')
  static obtain(target: Handler | null = null, what = 0, arg1 = 0, arg2 = 0, obj: Reference = null): Message {
    return Object.assign(new Message(), { target, what, arg1, arg2, obj });
  }

  @java('public static Message obtain(Handler handler, int what, Object obj)')
  static obtainWithObject(target: Handler | null, what: number, obj: Reference): Message {
    return Message.obtain(target, what, 0, 0, obj);
  }

  @java('public static Message obtain(Handler handler, Runnable callback)')
  static obtainWithCallback(target: Handler | null, callback: Runnable | null): Message {
    return Object.assign(Message.obtain(target), { callback });
  }

  @java('public Bundle getData()')
  getData(): Bundle {
    return (this.data ??= new Bundle());
  }

  @java('public Bundle peekData()')
  peekData(): Bundle | null {
    return this.data;
  }

  @java('public void setData(Bundle data)')
  setData(data: Bundle | null): void {
    this.data = data;
  }

  @java('public Handler getTarget()')
  getTarget(): Handler | null {
    return this.target;
  }

  @java('public void setTarget(Handler target)')
  setTarget(target: Handler | null): void {
    this.target = target;
  }

  @java('public long getWhen()')
  getWhen(): bigint {
    return BigInt(this.when);
  }

  @java('public void sendToTarget()')
  sendToTarget(): void {
    requireReceiver(this.target, 'boolean android.os.Handler.sendMessage(android.os.Message)').sendMessage(this);
  }

  /** A message is wiped once it has been handled, so an app that kept it finds it empty. */
  wipe(): void {
    Object.assign(this, { what: 0, arg1: 0, arg2: 0, obj: null, target: null, callback: null, when: 0, data: null });
  }
}
