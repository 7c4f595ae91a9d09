// Inferring type arguments (JLS 18). One inference serves a generic call and all the calls nested in its arguments.
import { reasons } from '../../../diagnostics/messages/java-type-reasons';
import type { Mismatch } from '../expressions/operand';
import { libraryType, objectType } from '../library-symbols';
import { capture } from '../relations/capture';
import { intersect, leastUpperBound } from '../relations/common-types';
import { instantiate, isProper, mapVariables, substitute, unresolvedVariables } from '../relations/substitution';
import { addBound, isSubtype, isSubtypeOrUnchecked } from '../relations/subtyping';
import { show, showAll } from '../type-text';
import type { Bound, BoundKind, InferenceVariable, Type, TypeVariable } from '../types';
import { incorporate } from './incorporation';

/** A lambda or a method reference that cannot be checked until the types of its parameters are known. */
export interface Postponed {
  readonly inputs: readonly Type[];
  /** What checking it will tell us about. */
  readonly outputs: readonly Type[];
  readonly check: () => Mismatch | undefined;
}

export class Inference {
  /** Whether every variable has been resolved, with every argument taken into account. */
  isComplete = false;
  readonly postponed: Postponed[] = [];

  private readonly variables: InferenceVariable[] = [];
  private readonly agenda: Bound[] = [];
  private readonly thrown = new Set<Type>();
  /** Type variables made along the way, whose bounds may mention inference variables. */
  private readonly freshVariables: TypeVariable[] = [];

  addVariables(parameters: readonly TypeVariable[], thrownTypes: readonly Type[] = []): InferenceVariable[] {
    const variables = parameters.map((parameter): InferenceVariable => {
      return { kind: 'inference', parameter, bounds: { equal: [], lower: [], upper: [] }, agenda: this.agenda };
    });
    for (const variable of variables) {
      const bound = substitute(variable.parameter.upperBound, parameters, variables);
      for (const part of bound.kind === 'intersection' ? bound.parts : [bound]) addBound(variable, 'upper', part);
      if (thrownTypes.includes(variable.parameter)) this.thrown.add(variable);
    }
    this.variables.push(...variables);
    return variables;
  }

  capture(type: Type): Type {
    const captured = capture(type);
    if (captured.kind !== 'class' || type.kind !== 'class') return captured;
    const fresh = captured.typeArguments.filter((argument) => !type.typeArguments.includes(argument));
    this.freshVariables.push(...(fresh as TypeVariable[]));
    return captured;
  }

  /** Draws the consequences of the bounds that were added since the last time. */
  incorporate(): Mismatch | undefined {
    return incorporate(this.agenda);
  }

  /** Checks what was postponed, and resolves every variable. */
  complete(): Mismatch | undefined {
    while (this.postponed.length > 0) {
      const [next] = this.postponed.splice(this.nextPostponed(), 1);
      const mismatch = this.resolve(next.inputs) ?? next.check() ?? this.incorporate();
      if (mismatch) return mismatch;
    }
    const mismatch = this.resolveAll();
    this.isComplete = !mismatch;
    return mismatch;
  }

  resolveAll(): Mismatch | undefined {
    const mismatch = this.resolve(this.variables);
    for (const variable of this.freshVariables) {
      variable.upperBound = instantiate(variable.upperBound);
      variable.lowerBound &&= instantiate(variable.lowerBound);
    }
    return mismatch;
  }

  /** Resolves the variables that these types mention, and those that they depend on. */
  resolve(types: readonly Type[]): Mismatch | undefined {
    let mismatch = this.incorporate();
    while (!mismatch) {
      const wanted = dependencies(types);
      if (wanted.length === 0) break;
      const groups = wanted.map((variable) => dependencies([variable]));
      const smallest = groups.reduce((best, group) => (group.length < best.length ? group : best));
      mismatch = this.resolveSome(smallest);
    }
    return mismatch;
  }

  /** One that waits for nothing, or else one whose inputs no other can still affect. */
  private nextPostponed(): number {
    const ready = this.postponed.findIndex(({ inputs }) => inputs.every(isProper));
    if (ready >= 0) return ready;
    const independent = this.postponed.findIndex((candidate) => {
      const others = this.postponed.filter((other) => other !== candidate);
      const affected = unresolvedVariables(others.flatMap((other) => other.outputs));
      return !dependencies(candidate.inputs).some((variable) => affected.includes(variable));
    });
    return Math.max(independent, 0);
  }

  /** Makes progress on variables that all depend on each other, by the most telling kind of bound that any has. */
  private resolveSome(group: readonly InferenceVariable[]): Mismatch | undefined {
    const having = (kind: BoundKind): InferenceVariable[] =>
      group.filter((variable) => properBounds(variable, kind).length > 0);
    const equated = having('equal');
    if (equated.length > 0) return this.assign(equated, (variable) => properBounds(variable, 'equal')[0]);
    const bounded = having('lower');
    if (bounded.length > 0) return this.assign(bounded, (variable) => leastUpperBound(properBounds(variable, 'lower')));

    const conflicted = group.find((variable) => !intersect(properBounds(variable, 'upper')));
    if (conflicted) {
      return {
        reason: reasons.upperBoundsConflict(show(conflicted), showAll(properBounds(conflicted, 'upper').reverse())),
      };
    }
    const simplest = group.find((variable) => variable.bounds.upper.every(isProperOrVariable)) ?? group[0];
    return this.assign([simplest], (variable) => this.fromUpperBounds(variable));
  }

  private fromUpperBounds(variable: InferenceVariable): Type {
    const bounds = properBounds(variable, 'upper');
    const unchecked = libraryType('java.lang.RuntimeException');
    if (this.thrown.has(variable) && bounds.every((bound) => isSubtype(unchecked, bound))) return unchecked;

    const widest = intersect(bounds)!;
    const recursive = variable.bounds.upper.filter((bound) => !isProperOrVariable(bound));
    const supposing = (bound: Type): Type => mapVariables(bound, (other) => (other === variable ? widest : other));
    const fits = (bound: Type): boolean => isProper(bound) && isSubtypeOrUnchecked(widest, bound);
    if (recursive.map(supposing).every(fits)) return widest;

    // Nothing that has a name satisfies a bound such as `T extends Comparable<T>`.
    const upperBound = intersect([...bounds, ...recursive]) ?? objectType();
    const fresh: TypeVariable = { kind: 'variable', name: variable.parameter.name, upperBound };
    this.freshVariables.push(fresh);
    return fresh;
  }

  private assign(variables: InferenceVariable[], choose: (variable: InferenceVariable) => Type): Mismatch | undefined {
    const instances = variables.map(choose);
    variables.forEach((variable, index) => {
      addBound(variable, 'equal', instances[index]);
      variable.instance = instances[index];
    });
    return this.incorporate();
  }
}

function properBounds(variable: InferenceVariable, kind: BoundKind): Type[] {
  return variable.bounds[kind].filter(isProper).map(instantiate);
}

function isProperOrVariable(type: Type): boolean {
  return type.kind === 'inference' || isProper(type);
}

/** The unresolved variables in these types, in their bounds, in those variables' bounds, and so on. */
function dependencies(types: readonly Type[]): InferenceVariable[] {
  const found = new Set(unresolvedVariables(types));
  for (const { bounds } of found) {
    unresolvedVariables([...bounds.equal, ...bounds.lower, ...bounds.upper]).forEach((other) => found.add(other));
  }
  return [...found];
}
