// The interfaces for int, long and double differ only in their names, so each family is declared once for all three.
import { java, javaClass } from '../core/declare';
import { lambda } from '../core/lambda';
import type { JavaClass } from '../core/values';
import { JavaObject } from '../lang/object';
import { requireNonNull } from '../core/nulls';

export const NUMBER_NAMES = ['Int', 'Long', 'Double'] as const;

/** A primitive type as it is spelled within a class's name: the `Int` of `IntPredicate`. */
export type NumberName = (typeof NUMBER_NAMES)[number];

/** `ToIntFunction`, `LongBinaryOperator` and their like, whose one method is named after what it returns. */
export type NumberFunction<Name extends NumberName, Values extends unknown[], Result> = Record<
  `applyAs${Name}`,
  (...values: Values) => Result
>;

export type ToIntFunction<T> = NumberFunction<'Int', [T], number>;
export type ToLongFunction<T> = NumberFunction<'Long', [T], bigint>;
export type ToDoubleFunction<T> = NumberFunction<'Double', [T], number>;

export interface IntFunction<R> {
  apply(value: number): R;
}

const INTERFACE = 'public interface java.util.function';

function declareWithoutDefaults(name: string, signature: string): void {
  const key = signature.split(/[ (]/)[1];
  javaClass<never>(`${INTERFACE}.${name}`, { abstract: { [key]: signature } })(class extends JavaObject {});
}

function declarePredicate(name: string, type: string): JavaClass {
  @javaClass(`${INTERFACE}.${name}`, { abstract: { test: `boolean test(${type} value)` } })
  abstract class NumberPredicate extends JavaObject {
    abstract test(value: unknown): boolean;

    @java(`default ${name} and(${name} other)`)
    and(other: NumberPredicate): NumberPredicate {
      requireNonNull(other);
      return lambda(NumberPredicate, 'test', (value) => this.test(value) && other.test(value));
    }

    @java(`default ${name} or(${name} other)`)
    or(other: NumberPredicate): NumberPredicate {
      requireNonNull(other);
      return lambda(NumberPredicate, 'test', (value) => this.test(value) || other.test(value));
    }

    @java(`default ${name} negate()`)
    negate(): NumberPredicate {
      return lambda(NumberPredicate, 'test', (value) => !this.test(value));
    }
  }
  return NumberPredicate;
}

function declareConsumer(name: string, type: string): JavaClass {
  @javaClass(`${INTERFACE}.${name}`, { abstract: { accept: `void accept(${type} value)` } })
  abstract class NumberConsumer extends JavaObject {
    abstract accept(value: unknown): void;

    @java(`default ${name} andThen(${name} after)`)
    andThen(after: NumberConsumer): NumberConsumer {
      requireNonNull(after);
      return lambda(NumberConsumer, 'accept', (value) => {
        this.accept(value);
        after.accept(value);
      });
    }
  }
  return NumberConsumer;
}

function declareUnaryOperator(name: string, type: string, key: `applyAs${NumberName}`): void {
  type Operator = NumberFunction<NumberName, [unknown], unknown>;
  const operatorOf = (apply: (operand: unknown) => unknown): JavaObject =>
    Object.assign(new NumberOperator(), { [key]: apply });

  @javaClass<never>(`${INTERFACE}.${name}`, { abstract: { [key]: `${type} ${key}(${type} operand)` } })
  class NumberOperator extends JavaObject {
    @java(`default ${name} compose(${name} before)`)
    compose(this: Operator, before: Operator): JavaObject {
      requireNonNull(before);
      return operatorOf((operand) => this[key](before[key](operand)));
    }

    @java(`default ${name} andThen(${name} after)`)
    andThen(this: Operator, after: Operator): JavaObject {
      requireNonNull(after);
      return operatorOf((operand) => after[key](this[key](operand)));
    }

    @java(`static ${name} identity()`)
    static identity(): JavaObject {
      return operatorOf((operand) => operand);
    }
  }
}

for (const name of NUMBER_NAMES) {
  const type = name.toLowerCase();
  declarePredicate(`${name}Predicate`, type);
  declareConsumer(`${name}Consumer`, type);
  declareUnaryOperator(`${name}UnaryOperator`, type, `applyAs${name}`);
  declareWithoutDefaults(`${name}BinaryOperator`, `${type} applyAs${name}(${type} left, ${type} right)`);
  declareWithoutDefaults(`${name}Supplier`, `${type} getAs${name}()`);
  declareWithoutDefaults(`${name}Function<R>`, `R apply(${type} value)`);
  declareWithoutDefaults(`To${name}Function<T>`, `${type} applyAs${name}(T value)`);
  declareWithoutDefaults(`To${name}BiFunction<T, U>`, `${type} applyAs${name}(T t, U u)`);
  declareWithoutDefaults(`Obj${name}Consumer<T>`, `void accept(T t, ${type} value)`);
  for (const source of NUMBER_NAMES.filter((other) => other !== name)) {
    declareWithoutDefaults(`${source}To${name}Function`, `${type} applyAs${name}(${source.toLowerCase()} value)`);
  }
}
