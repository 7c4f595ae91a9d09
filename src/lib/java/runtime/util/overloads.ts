import { java } from '../core/declare';

/** Declares one method under several Java signatures. */
export function overloads(signatures: readonly string[]): ReturnType<typeof java> {
  return (target, key) => {
    for (const signature of signatures) java(signature)(target, key);
  };
}
