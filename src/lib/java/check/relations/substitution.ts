// Replacing the variables in a type.
import { countStep } from '../effort';
import {
  arrayType,
  classType,
  type ClassType,
  type InferenceVariable,
  type Type,
  type TypeVariable,
  type WildcardType,
} from '../types';

type Replacer = (variable: TypeVariable | InferenceVariable) => Type;

/** Gives back the same object where nothing changes. */
export function mapVariables(type: Type, replace: Replacer): Type {
  countStep();
  switch (type.kind) {
    case 'variable':
    case 'inference':
      return replace(type);
    case 'class': {
      const typeArguments = mapAll(type.typeArguments, replace);
      const outer = type.outer && (mapVariables(type.outer, replace) as ClassType);
      const isSame = typeArguments === type.typeArguments && outer === type.outer;
      return isSame ? type : classType(type.symbol, typeArguments, outer);
    }
    case 'array': {
      const element = mapVariables(type.element, replace);
      return element === type.element ? type : arrayType(element);
    }
    case 'wildcard':
      return mapWildcard(type, replace);
    case 'intersection': {
      const parts = mapAll(type.parts, replace);
      return parts === type.parts ? type : { kind: 'intersection', parts };
    }
    default:
      return type;
  }
}

function mapAll(types: readonly Type[], replace: Replacer): readonly Type[] {
  if (types.length === 0) return types;
  const mapped = types.map((type) => mapVariables(type, replace));
  return mapped.every((type, index) => type === types[index]) ? types : mapped;
}

function mapWildcard(wildcard: WildcardType, replace: Replacer): WildcardType {
  const side = wildcard.lowerBound ? 'lowerBound' : 'upperBound';
  const bound = wildcard[side];
  const mapped = bound && mapVariables(bound, replace);
  if (mapped === bound) return wildcard;
  return { kind: 'wildcard', [side]: mapped?.kind === 'wildcard' ? mapped[side] : mapped };
}

export function substitute(type: Type, from: readonly TypeVariable[], to: readonly Type[]): Type {
  if (from.length === 0) return type;
  return mapVariables(type, (variable) => to[from.indexOf(variable as TypeVariable)] ?? variable);
}

/** Fills in the inference variables that have been resolved. */
export function instantiate(type: Type): Type {
  return mapVariables(type, (variable) =>
    variable.kind === 'inference' && variable.instance ? instantiate(variable.instance) : variable,
  );
}

/** Whether the type, or any type written within it, passes the test. */
export function mentions(type: Type, test: (part: Type) => boolean): boolean {
  return test(type) || partsOf(type).some((part) => mentions(part, test));
}

function partsOf(type: Type): readonly Type[] {
  countStep();
  switch (type.kind) {
    case 'class':
      return type.outer ? [type.outer, ...type.typeArguments] : type.typeArguments;
    case 'array':
      return [type.element];
    case 'wildcard': {
      const bound = type.upperBound ?? type.lowerBound;
      return bound ? [bound] : [];
    }
    case 'intersection':
      return type.parts;
    default:
      return [];
  }
}

export function unresolvedVariables(types: readonly Type[]): InferenceVariable[] {
  const found = new Set<InferenceVariable>();
  function visit(type: Type): void {
    if (type.kind === 'inference' && !type.instance) found.add(type);
    partsOf(type).forEach(visit);
  }
  types.forEach(visit);
  return [...found];
}

/** Whether nothing in it remains to be inferred. */
export function isProper(type: Type): boolean {
  return !mentions(type, (part) => part.kind === 'inference' && !part.instance);
}

export function mentionsUnknown(type: Type): boolean {
  return mentions(type, (part) => part.kind === 'unknown');
}

/** Fills in a class's type parameters, and those of its enclosing classes, with the arguments of `site`. */
export function substituteArguments(type: Type, site: ClassType): Type {
  if (site.typeArguments.length === 0 && !site.outer) return type;
  return mapVariables(type, (variable) => {
    for (let level: ClassType | undefined = site; level; level = level.outer) {
      const argument = level.typeArguments[level.symbol.typeParameters.indexOf(variable as TypeVariable)];
      if (argument) return argument;
    }
    return variable;
  });
}
