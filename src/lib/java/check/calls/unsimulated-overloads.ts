// Overloads that the real platform has and ListLab lacks. Only the erased names of their parameters are known.
import type { PlatformClass } from '../../platform';
import { libraryClasses } from '../../runtime/core/library';
import { isConvertible, type Operand } from '../expressions/operand';
import { libraryClass } from '../library-symbols';
import { inheritableMethods } from '../members';
import type { Scope } from '../names/scope';
import { displayName, realClassesOf, unknownSupertypes } from '../names/unsimulated';
import { boxed } from '../relations/boxing';
import { functionalMethod } from '../relations/functional-interfaces';
import { classesOf } from '../relations/supertypes';
import type { MethodSymbol } from '../symbols';
import { qualifiedName } from '../type-text';
import { arrayType, classType, erasure, PRIMITIVES, type Type } from '../types';
import type { Candidate } from './overloads';

export const CONSTRUCTOR_NAME = '<init>';

export function simpleTypeName(type: Type): string {
  const erased = erasure(type);
  if (erased.kind === 'array') return `${simpleTypeName(erased.element)}[]`;
  if (erased.kind === 'class') return erased.symbol.name;
  if (erased.kind === 'unknown') return erased.unsimulated?.split('.').at(-1) ?? '';
  return erased.kind === 'primitive' ? erased.name : '';
}

export function hasParameters(method: MethodSymbol, realParameters: readonly string[]): boolean {
  return method.parameterTypes.map(simpleTypeName).join() === realParameters.join().replace('...', '[]');
}

export class UnsimulatedOverload {
  constructor(
    readonly owner: PlatformClass,
    private readonly name: string,
    readonly parameters: readonly string[],
    private readonly scope: Scope,
  ) {}

  get description(): string {
    const owner = displayName(this.owner);
    const name = this.name === CONSTRUCTOR_NAME ? `new ${owner}` : `${owner}.${this.name}`;
    return `${name}(${this.parameters.join(', ')})`;
  }

  takes(count: number): boolean {
    const { length } = this.parameters;
    return this.parameters.at(-1)?.endsWith('...') ? count >= length - 1 : count === length;
  }

  mightAccept(operands: readonly Operand[]): boolean {
    return this.takes(operands.length) && this.firstMisfit(operands) < 0;
  }

  /** The position of the first argument that certainly does not fit. */
  firstMisfit(operands: readonly Operand[]): number {
    return operands.findIndex((operand, index) => {
      const name = this.parameterAt(index);
      const forms = name.endsWith('...') ? [name.replace('...', ''), name.replace('...', '[]')] : [name];
      return !forms.some((form) => mightFit(operand, form, this.scope));
    });
  }

  parameterAt(index: number): string {
    return this.parameters[Math.min(index, this.parameters.length - 1)];
  }
}

export function unsimulatedOverloads(
  sites: readonly Type[],
  name: string,
  simulated: readonly Candidate[],
  scope: Scope,
): UnsimulatedOverload[] {
  const classes = sites.flatMap(classesOf).map(({ symbol }) => symbol);
  const known = [
    ...simulated.map(({ method }) => method),
    ...classes.flatMap((symbol) => inheritableMethods(symbol, name)),
  ];
  const owners =
    name === CONSTRUCTOR_NAME
      ? classes.flatMap(
          (symbol) => (symbol.library && scope.program.consultPlatform()?.classNamed(qualifiedName(symbol))) || [],
        )
      : sites.flatMap((site) => realClassesOf(site, scope.program));
  const found = new Map<string, UnsimulatedOverload>();
  for (const owner of owners) {
    for (const parameters of owner.overloads(name)) {
      if (found.has(parameters.join()) || known.some((method) => hasParameters(method, parameters))) continue;
      found.set(parameters.join(), new UnsimulatedOverload(owner, name, parameters, scope));
    }
  }
  return [...found.values()];
}

function mightFit(operand: Operand, parameter: string, scope: Scope): boolean {
  const targets = typesNamed(parameter);
  if (operand.kind === 'pending') {
    const isFunctional = (type: Type): boolean => type.kind === 'class' && functionalMethod(type.symbol) !== undefined;
    return !operand.isFunction || targets.length === 0 || targets.some(isFunctional);
  }
  const { type } = operand;
  if (type.kind === 'unknown' || targets.some((target) => isConvertible(type, target))) return true;
  if (type.kind === 'null') return targets.length === 0;
  if (unknownSupertypes(type).length > 0 || simpleTypeName(type) === parameter) return true;
  const lineage = realClassesOf(boxed(type), scope.program).flatMap((real) => real.lineage());
  return lineage.some(({ name }) => name.endsWith(`.${parameter}`));
}

/** The simulated types that a simple name could stand for. */
function typesNamed(name: string): Type[] {
  if (name.endsWith('[]')) return typesNamed(name.slice(0, -2)).map(arrayType);
  const primitive = Object.values(PRIMITIVES).find((type) => type.name === name);
  if (primitive) return [primitive];
  const declarations = [...libraryClasses.values()].filter(({ simpleName }) => simpleName === name);
  return declarations.map(({ binaryName }) => classType(libraryClass(binaryName)!));
}
