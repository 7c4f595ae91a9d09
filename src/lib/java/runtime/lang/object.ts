import { java, javaClass } from '../core/declare';
import { currentMachine, perRun, spendFuel } from '../core/machine';
import { block, type Suspendable } from '../core/suspension';
import { newThrowable } from '../core/throwing';
import { typeInfoOf } from '../core/type-info';
import { binaryNameOf, isInstance, isJavaArray, libraryClass, runtimeTypeOf } from '../core/types';
import type { Reference } from '../core/values';
import type { ClassObject } from './class';

type Instance = NonNullable<Reference>;

/** The bodies of `wait` and `notify`. They belong to the threads, which are built on this class. */
export interface Monitors {
  /** Zero milliseconds is no limit. */
  waitOn(object: Instance, millis: bigint): Suspendable;
  notifyOn(object: Instance, all: boolean): void;
}

let monitors: Monitors;

export function provideMonitors(implementation: Monitors): void {
  monitors = implementation;
}

const identityHashes = perRun(() => new WeakMap<object, number>());

@javaClass('public class java.lang.Object', { constructors: 'default' })
export class JavaObject {
  @java('public boolean equals(Object other)', { dispatch: equals })
  equals(other: Reference): boolean {
    return this === other;
  }

  @java('public int hashCode()', { dispatch: hashCode })
  hashCode(): number {
    return identityHashCode(this);
  }

  @java('public String toString()', { dispatch: stringOf })
  toString(): string {
    return nameAndHash(this);
  }

  @java('public final Class<?> getClass()', { dispatch: getClass })
  getClass(): ClassObject {
    return getClass(this);
  }

  @java('protected Object clone() throws CloneNotSupportedException')
  clone(): JavaObject {
    const { binaryName } = typeInfoOf(this);
    if (isInstance(this, libraryClass('java.lang.Cloneable'))) {
      return Object.assign(Object.create(Object.getPrototypeOf(this)), this);
    }
    throw newThrowable('CloneNotSupportedException', `Class ${binaryName} doesn't implement Cloneable`);
  }

  /** Never called by the runtime, which Java allows. */
  @java('protected void finalize() throws Throwable')
  finalize(): void {}

  @java('public final void wait() throws InterruptedException', { suspendable: waitOn })
  static waitForNotice(self: Instance): void {
    block(waitOn(self));
  }

  @java('public final void wait(long timeoutMillis) throws InterruptedException', { suspendable: waitOn })
  static waitForNoticeOrTimeout(self: Instance, timeoutMillis: bigint): void {
    block(waitOn(self, timeoutMillis));
  }

  @java('public final void notify()')
  static notifyOneWaiter(self: Instance): void {
    monitors.notifyOn(self, false);
  }

  @java('public final void notifyAll()')
  static notifyAllWaiters(self: Instance): void {
    monitors.notifyOn(self, true);
  }
}

function* waitOn(object: Instance, timeoutMillis = 0n): Suspendable {
  if (timeoutMillis < 0n) throw newThrowable('IllegalArgumentException', 'timeout value is negative');
  yield* monitors.waitOn(object, timeoutMillis);
}

export function getClass(value: Instance): ClassObject {
  return (libraryClass('java.lang.Class') as typeof ClassObject).of(runtimeTypeOf(value));
}

function nameAndHash(value: Instance): string {
  return `${binaryNameOf(runtimeTypeOf(value))}@${(hashCode(value) >>> 0).toString(16)}`;
}

/** As `Objects.equals`: it takes any reference. */
export function equals(left: Reference, right: Reference): boolean {
  return left instanceof JavaObject ? left.equals(right) : left === right;
}

/** As `Objects.hashCode`: it takes any reference. */
export function hashCode(value: Reference): number {
  if (typeof value === 'string') return stringHashCode(value);
  if (value === null) return 0;
  return value instanceof JavaObject ? value.hashCode() : identityHashCode(value);
}

/** As `String.valueOf(Object)`: it takes any reference. */
export function stringOf(value: Reference): string {
  if (typeof value === 'string') return value;
  if (isJavaArray(value)) return nameAndHash(value);
  return value?.toString() ?? 'null';
}

export function identityHashCode(object: object): number {
  const hashes = identityHashes();
  const hash = hashes.get(object) ?? currentMachine().nextIdentityHash();
  hashes.set(object, hash);
  return hash;
}

function stringHashCode(text: string): number {
  spendFuel(text.length);
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}
