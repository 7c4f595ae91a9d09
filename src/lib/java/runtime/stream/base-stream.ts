import { requireNonNull } from '../core/nulls';
import { IllegalArgumentException, IllegalStateException } from '../lang/exceptions';
import { JavaObject } from '../lang/object';
import type { Runnable } from '../lang/runnable';
import { NoSuchElementException } from '../util/exceptions';
import { JavaIterator } from '../util/iterator';
import { filtered, flattened, limited, mapped, takenWhile } from './stages';

export interface Test<T> {
  test(element: T): boolean;
}

export interface Action<T> {
  accept(element: T): void;
}

export interface Flow<T> {
  readonly elements: Iterable<T>;
  /** Present while the number of elements can be told without making them. `count` then runs no step, as in Java. */
  readonly size?: () => number;
  /** Shared by all steps of a pipeline. */
  readonly closeHandlers?: Runnable[];
}

/** What streams of references and of numbers share. A parallel stream runs in sequence, which Java allows. */
export abstract class BaseStream<T> extends JavaObject {
  private isUsed = false;
  private readonly closeHandlers: Runnable[];

  constructor(private readonly flow: Flow<T> = { elements: [] }) {
    super();
    this.closeHandlers = flow.closeHandlers ?? [];
  }

  protected abstract optionalOf(found: T | undefined): JavaObject;

  filter(predicate: Test<T>): this {
    requireNonNull(predicate);
    return this.continuedBy(this.through((source) => filtered(source, (element) => predicate.test(element))));
  }

  peek(action: Action<T>): this {
    requireNonNull(action);
    const look = (element: T): T => {
      action.accept(element);
      return element;
    };
    return this.continuedBy(this.converted(look));
  }

  limit(maxSize: bigint): this {
    const limit = checkedCount(maxSize);
    return this.continuedBy(
      this.through(
        (source) => limited(source, limit),
        (size) => Math.min(size, limit),
      ),
    );
  }

  skip(count: bigint): this {
    const skipped = checkedCount(count);
    let seen = 0;
    return this.continuedBy(
      this.through(
        (source) => filtered(source, () => ++seen > skipped),
        (size) => Math.max(size - skipped, 0),
      ),
    );
  }

  takeWhile(predicate: Test<T>): this {
    return this.continuedBy(this.through((source) => takenWhile(source, (element) => predicate.test(element))));
  }

  dropWhile(predicate: Test<T>): this {
    let hasBegun = false;
    return this.filter({ test: (element) => (hasBegun ||= !predicate.test(element)) });
  }

  flatMap(mapper: { apply(element: T): BaseStream<T> | null }): this {
    return this.continuedBy(this.expanded(mapper));
  }

  forEach(action: Action<T>): void {
    requireNonNull(action);
    for (const element of this.consume()) action.accept(element);
  }

  count(): bigint {
    const elements = this.consume();
    if (this.flow.size) return BigInt(this.flow.size());
    let count = 0;
    for (const iterator = elements[Symbol.iterator](); !iterator.next().done;) count++;
    return BigInt(count);
  }

  anyMatch(predicate: Test<T>): boolean {
    for (const element of this.consume()) if (predicate.test(element)) return true;
    return false;
  }

  allMatch(predicate: Test<T>): boolean {
    return !this.anyMatch({ test: (element) => !predicate.test(element) });
  }

  noneMatch(predicate: Test<T>): boolean {
    return !this.anyMatch(predicate);
  }

  findFirst(): JavaObject {
    const [first] = this.consume();
    return this.optionalOf(first);
  }

  collectInto<R>(supplier: { get(): R }, accumulator: { accept(result: R, element: T): void }): R {
    const result = supplier.get();
    for (const element of this.consume()) accumulator.accept(result, element);
    return result;
  }

  inSequence(): this {
    return this;
  }

  onClose(handler: Runnable): this {
    this.closeHandlers.push(requireNonNull(handler));
    return this;
  }

  close(): void {
    this.isUsed = true;
    for (const handler of this.closeHandlers.splice(0)) handler.run();
  }

  /** Hands the elements on. A stream can do that once. */
  consume(): Iterable<T> {
    if (this.isUsed) throw new IllegalStateException('stream has already been operated upon or closed');
    this.isUsed = true;
    return this.flow.elements;
  }

  followedBy(other: BaseStream<T>): this {
    const parts = [this.consume(), other.consume()];
    return this.continuedBy({
      elements: flattened(parts, (part) => part),
      closeHandlers: [...this.closeHandlers, ...other.closeHandlers],
    });
  }

  protected through<R>(stage: (source: Iterable<T>) => Iterable<R>, resize?: (size: number) => number): Flow<R> {
    const { size } = this.flow;
    return {
      elements: stage(this.consume()),
      size: size && resize && (() => resize(size())),
      closeHandlers: this.closeHandlers,
    };
  }

  protected converted<R>(convert: (element: T) => R): Flow<R> {
    return this.through((source) => mapped(source, convert), sameSize);
  }

  protected expanded<R>(mapper: { apply(element: T): BaseStream<R> | null }): Flow<R> {
    return this.through((source) => flattened(source, (element) => mapper.apply(element)?.consume() ?? []));
  }

  protected continuedBy(flow: Flow<T>): this {
    return Reflect.construct(this.constructor, [flow]);
  }

  /** With no identity it starts from the first element, and gives undefined if there is none. */
  protected fold(combine: (result: T, element: T) => T, identity?: T): T | undefined {
    let result = identity;
    for (const element of this.consume()) result = result === undefined ? element : combine(result, element);
    return result;
  }
}

export function sameSize(size: number): number {
  return size;
}

function checkedCount(count: bigint): number {
  if (count < 0n) throw new IllegalArgumentException(String(count));
  return Number(count);
}

/** The Java signatures of BaseStream's methods, for one kind of stream. */
export function sharedSignatures(
  types: Record<'stream' | 'optional' | 'predicate' | 'consumer', string>,
): [key: string, signature: string][] {
  const { stream, optional, predicate, consumer } = types;
  return [
    ['filter', `default ${stream} filter(${predicate} predicate)`],
    ['peek', `default ${stream} peek(${consumer} action)`],
    ['limit', `default ${stream} limit(long maxSize)`],
    ['skip', `default ${stream} skip(long n)`],
    ['takeWhile', `default ${stream} takeWhile(${predicate} predicate)`],
    ['dropWhile', `default ${stream} dropWhile(${predicate} predicate)`],
    ['forEach', `default void forEach(${consumer} action)`],
    ['forEach', `default void forEachOrdered(${consumer} action)`],
    ['count', 'default long count()'],
    ['anyMatch', `default boolean anyMatch(${predicate} predicate)`],
    ['allMatch', `default boolean allMatch(${predicate} predicate)`],
    ['noneMatch', `default boolean noneMatch(${predicate} predicate)`],
    ['findFirst', `default ${optional} findFirst()`],
    ['findFirst', `default ${optional} findAny()`],
    ['inSequence', `default ${stream} sequential()`],
    ['inSequence', `default ${stream} parallel()`],
    ['inSequence', `default ${stream} unordered()`],
    ['onClose', `default ${stream} onClose(Runnable closeHandler)`],
    ['close', 'default void close()'],
  ];
}

export class StreamIterator<T> extends JavaIterator<T> {
  private readonly source: Iterator<T>;
  private upcoming: IteratorResult<T> | undefined;

  constructor(elements: Iterable<T>) {
    super();
    this.source = elements[Symbol.iterator]();
  }

  hasNext(): boolean {
    this.upcoming ??= this.source.next();
    return !this.upcoming.done;
  }

  next(): T {
    if (!this.hasNext()) throw new NoSuchElementException();
    const { value } = this.upcoming!;
    this.upcoming = undefined;
    return value;
  }
}
