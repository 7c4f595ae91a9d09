// A compiled app, and how the framework finds its way into it by name.
import type { JavaObject } from '../lang/object';
import type { StackFrame } from './call-stack';
import type { JavaClass, Reference } from './values';

/** Plain data: one compilation serves any number of runs. */
export interface CompiledProgram {
  readonly code: string;
  readonly sites: readonly StackFrame[];
  /** The first sites of the methods that may change something, which a probe must not enter. */
  readonly changingSites: readonly number[];
  /** The binary names of the library classes that the code uses. */
  readonly libraryClasses: readonly string[];
  /** The binary names of the classes that have a `public static void main(String[])`. */
  readonly mainClasses: readonly string[];
}

export interface AppConstructor {
  readonly isPublic: boolean;
  /** Initialises the class if need be, allocates an object and runs the constructor. */
  newInstance(...values: unknown[]): JavaObject;
}

export interface AppMethod {
  readonly isStatic: boolean;
  /** A virtual call. A static method ignores the receiver. */
  invoke(receiver: Reference, ...values: unknown[]): unknown;
}

/** Parameter types are written as `android.view.View$OnClickListener`, `int` or `java.lang.String[]`. */
export interface AppClass {
  readonly binaryName: string;
  readonly type: JavaClass;
  readonly isPublic: boolean;
  readonly isAbstract: boolean;
  /** An inner class's constructors take the outer object first, as they do for reflection. */
  findConstructor(parameterTypes: readonly string[]): AppConstructor | undefined;
  /** A public method that this class or an app class above it declares. */
  findMethod(name: string, parameterTypes: readonly string[]): AppMethod | undefined;
  /** The value of a static field that this class declares, or undefined if there is none. */
  readStaticField(name: string): unknown;
}

/** An app's classes, as loaded for one run. Use it inside `Machine.enter`; it is `currentMachine().program`. */
export interface Program {
  findClass(binaryName: string): AppClass | undefined;
  /** What the static fields of all its classes hold. No class is initialised for this. */
  staticValues(): unknown[];
  /** Runs the `main` of the named class, or else of the first class that has one. */
  runMain(binaryName?: string): void;
}
