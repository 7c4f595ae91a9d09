// The ways in which the rest of the library starts a stream.
import { elementTypeOf } from '../core/types';
import type { JavaArray, Reference } from '../core/values';
import { NUMBER_NAMES, type NumberName } from '../function/primitive';
import type { Collection } from '../util/collection';
import { iterate } from '../util/iterator';
import type { BaseStream, Flow } from './base-stream';
import { newNumberStream, type NumberStream } from './number-stream';
import type { JavaNumberValue } from './numbers';
import { generated } from './stages';
import { Stream } from './stream';

export function streamOf<T extends Reference>(elements: Iterable<T>): Stream<T> {
  return new Stream(flowOf(elements));
}

export function intStreamOf(values: Iterable<number>): NumberStream {
  return numberStreamOf('Int', values);
}

export function numberStreamOf(name: NumberName, values: Iterable<JavaNumberValue>): NumberStream {
  return newNumberStream(name, flowOf(values));
}

/** The count may be Infinity. */
export function generatedNumbers(
  name: NumberName,
  count: number,
  make: (index: number) => JavaNumberValue,
): NumberStream {
  return newNumberStream(name, generatedFlow(count, make));
}

export function streamOfArray(array: JavaArray, from: number, to: number): BaseStream<unknown> {
  const name = NUMBER_NAMES.find((candidate) => candidate.toLowerCase() === elementTypeOf(array));
  const flow = generatedFlow(to - from, (index) => array[from + index]);
  return name ? newNumberStream(name, flow as Flow<JavaNumberValue>) : new Stream(flow as Flow<Reference>);
}

/** The collection is not looked at until the stream runs. */
export function streamOfCollection<T extends Reference>(collection: Collection<T>): Stream<T> {
  return new Stream({ elements: iterate(collection), size: () => collection.size() });
}

function generatedFlow<T>(count: number, make: (index: number) => T): Flow<T> {
  return { elements: generated(count, make), size: count === Infinity ? undefined : () => count };
}

function flowOf<T>(elements: Iterable<T>): Flow<T> {
  return Array.isArray(elements) ? generatedFlow(elements.length, (index) => elements[index]) : { elements };
}
