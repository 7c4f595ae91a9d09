import { javaClass } from '../core/declare';
import { JavaObject } from './object';

@javaClass('public @interface java.lang.Override')
export abstract class Override extends JavaObject {}

@javaClass('public @interface java.lang.Deprecated')
export abstract class Deprecated extends JavaObject {}

@javaClass('public @interface java.lang.FunctionalInterface')
export abstract class FunctionalInterface extends JavaObject {}

@javaClass('public @interface java.lang.SafeVarargs')
export abstract class SafeVarargs extends JavaObject {}

@javaClass('public @interface java.lang.SuppressWarnings', { abstract: { value: 'String[] value()' } })
export abstract class SuppressWarnings extends JavaObject {
  abstract value(): string[];
}
