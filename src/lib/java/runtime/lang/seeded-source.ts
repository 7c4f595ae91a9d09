// The chance behind Math.random() and UUID.randomUUID(). Every run draws the same sequence.
import { perRun } from '../core/machine';

const GOLDEN_RATIO_STEP = 0x9e3779b9;

const source = perRun(() => ({ counter: 0x2545f491 }));

/** 32 bits, unsigned: a counter, scrambled. */
export function nextRandomBits(): number {
  const state = source();
  state.counter = (state.counter + GOLDEN_RATIO_STEP) | 0;
  let bits = Math.imul(state.counter ^ (state.counter >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return (bits ^ (bits >>> 15)) >>> 0;
}

/** From 0 up to but not including 1, with a double's 53 bits. */
export function nextRandomFraction(): number {
  return (nextRandomBits() * 2 ** 21 + (nextRandomBits() >>> 11)) / 2 ** 53;
}
