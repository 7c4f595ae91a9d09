import { java, javaClass } from '../core/declare';
import { currentMachine, perRun } from '../core/machine';
import { typeInfoOf } from '../core/type-info';
import type { Reference } from '../core/values';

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
    return `${typeInfoOf(this).binaryName}@${(this.hashCode() >>> 0).toString(16)}`;
  }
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
  return value === null ? 'null' : value.toString();
}

export function identityHashCode(object: object): number {
  const hashes = identityHashes();
  const hash = hashes.get(object) ?? currentMachine().nextIdentityHash();
  hashes.set(object, hash);
  return hash;
}

function stringHashCode(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}
