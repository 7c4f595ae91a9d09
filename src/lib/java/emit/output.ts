// What the parts of the emitter share while they write one program.
import type { ClassSymbol, MethodSymbol } from '../check/symbols';
import type { Lambda, MethodReference } from '../check/typed-tree';
import { erasure, type Type } from '../check/types';
import type { StackFrame } from '../runtime/core/call-stack';
import type { CallGraphNode } from './analysis/blocking';
import { needsInitialization } from './analysis/initialization';
import type { Survey } from './analysis/survey';
import type { LambdaClass } from './declarations/lambda-class';
import type { EmittedRoutine } from './declarations/routine';
import { call, literal, type Code, type Lines } from './javascript';
import { Names } from './names';

export interface EmitOptions {
  /** Makes the code report each line to the machine's `lineWatcher`. In all else it runs the same. */
  readonly tracesLines?: boolean;
}

export class Output {
  readonly names = new Names();
  readonly sites: StackFrame[] = [];
  readonly changingSites = new Set<number>();
  readonly libraryClasses = new Set<string>();
  readonly routines: EmittedRoutine[] = [];
  /** Inherited methods that an interface's calls reach, though no routine of the app stands between. */
  readonly bridges: CallGraphNode[] = [];
  readonly lambdas = new Map<Lambda | MethodReference, LambdaClass>();
  /** Looked up before the app's classes are made. */
  readonly imports: Lines[] = [];
  /** Made after the app's classes. */
  readonly extras: Lines[] = [];
  private readonly constants = new Map<Code, string>();
  private readonly siteNumbers = new Map<string, number>();
  private readonly initializerNames = new Map<ClassSymbol, string | undefined>();

  constructor(
    readonly survey: Survey,
    readonly options: EmitOptions,
  ) {}

  site(frame: StackFrame): number {
    const key = `${frame.className} ${frame.methodName} ${frame.line}`;
    if (!this.siteNumbers.has(key)) this.siteNumbers.set(key, this.sites.push(frame) - 1);
    return this.siteNumbers.get(key)!;
  }

  libraryClass(binaryName: string): Code {
    this.libraryClasses.add(binaryName);
    const simpleName = binaryName.slice(binaryName.lastIndexOf('.') + 1);
    return this.constant(this.imports, simpleName, call('libraryClass', literal(binaryName)));
  }

  classOf(symbol: ClassSymbol): Code {
    return symbol.library ? this.libraryClass(symbol.binaryName) : this.names.of(symbol);
  }

  /** The function that calls a library method on a receiver that may be a string or an array. */
  dispatcherOf(method: MethodSymbol): Code {
    const lookup = call('dispatcher', literal(method.owner.binaryName), literal(this.names.keyOf(method)));
    return this.constant(this.imports, method.name, lookup);
  }

  /** Object stands in for a class that is not simulated. */
  runtimeType(type: Type): Code {
    const erased = erasure(type);
    switch (erased.kind) {
      case 'primitive':
        return literal(erased.name);
      case 'void':
        return literal('void');
      case 'class':
        return this.classOf(erased.symbol);
      case 'array':
        return this.constant(this.extras, 'arrayType', call('arrayType', this.runtimeType(erased.element)));
      default:
        return this.libraryClass('java.lang.Object');
    }
  }

  /** The name of the class's StaticInitializer, if it needs one. */
  initializerOf(symbol: ClassSymbol): string | undefined {
    if (!this.initializerNames.has(symbol)) {
      const isNeeded = needsInitialization(symbol, this.survey.classes);
      this.initializerNames.set(symbol, isNeeded ? this.names.fresh(`${symbol.name}_statics`) : undefined);
    }
    return this.initializerNames.get(symbol);
  }

  /** Initialises the class, unless that has begun. */
  initialize(symbol: ClassSymbol): Code | undefined {
    const initializer = this.initializerOf(symbol);
    return initializer && `${initializer}.hasBegun || ${initializer}.run()`;
  }

  private constant(section: Lines[], hint: string, value: Code): string {
    if (!this.constants.has(value)) {
      this.constants.set(value, this.names.fresh(hint));
      section.push(`const ${this.constants.get(value)} = ${value};`);
    }
    return this.constants.get(value)!;
  }
}
