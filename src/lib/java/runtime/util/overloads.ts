import { java } from '../core/declare';

/** Declares one method under several Java signatures. */
export function overloads(signatures: readonly string[]): ReturnType<typeof java> {
  return (target, key) => {
    for (const signature of signatures) java(signature)(target, key);
  };
}

/** Declares public methods that a class takes from a TypeScript base class of which Java knows nothing. */
export function inheritedMethods(
  methods: readonly [key: string, signature: string][],
): (type: { prototype: object }) => void {
  return ({ prototype }) => {
    for (const [key, signature] of methods) java(`public ${signature}`)(prototype, key);
  };
}
