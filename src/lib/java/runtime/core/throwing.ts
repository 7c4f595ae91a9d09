// Between Java's exceptions and JavaScript's.
import type { Throwable } from '../lang/throwable';
import { libraryClasses } from './library';
import { currentMachine } from './machine';
import { typeInfoOf } from './type-info';

export const STACK_OVERFLOW_MESSAGE = 'stack size 8188KB';

/** Makes an exception of java.lang. It is found by name because java.lang is itself built on this folder. */
export function newThrowable(simpleName: string, message: string | null = null): Throwable {
  const declaration = libraryClasses.get(`java.lang.${simpleName}`);
  if (!declaration) throw new Error(`java.lang.${simpleName} has not been loaded.`);
  return new (declaration.implementation as unknown as new (message: string | null) => Throwable)(message);
}

/**
 * Turns what a `catch` received into a Java exception, or throws it on if Java may not catch it, as with a Halt.
 * `depth` is what `stackDepth()` gave before the `try`: the calls that the exception ended are dropped.
 */
export function toThrowable(caught: unknown, depth: number): Throwable {
  const throwable = isJavaObject(caught) ? (caught as Throwable) : translate(caught);
  currentMachine().stack.depth = depth;
  return throwable;
}

function isJavaObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null && typeInfoOf(value) !== undefined;
}

const NATIVE_ERRORS = ['RangeError', 'TypeError', 'InternalError', 'SyntaxError'];

/**
 * The errors of JavaScript that mean the same in Java, in the words of V8, SpiderMonkey and JavaScriptCore.
 * They are not regular expressions, because compiling one on a full stack is itself an error.
 */
const TRANSLATIONS = [
  {
    phrases: ['call stack size', 'too much recursion', 'stack overflow'],
    name: 'StackOverflowError',
    message: STACK_OVERFLOW_MESSAGE,
  },
  {
    phrases: ['string length', 'array length', 'allocation', 'maximum size', 'out of memory'],
    name: 'OutOfMemoryError',
    message: 'Failed to allocate memory',
  },
  // A null that the app passed to the library, which fails on a phone too.
  {
    phrases: ['properties of null', 'is null', 'null is not'],
    name: 'NullPointerException',
    message: 'Attempt to use a null object reference',
  },
];

function translate(caught: unknown): Throwable {
  const text = caught instanceof Error && NATIVE_ERRORS.includes(caught.name) ? caught.message.toLowerCase() : '';
  const translation = TRANSLATIONS.find(({ phrases }) => phrases.some((phrase) => text.includes(phrase)));
  if (!translation) throw caught;
  return newThrowable(translation.name, translation.message);
}
