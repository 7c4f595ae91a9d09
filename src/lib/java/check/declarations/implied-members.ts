// The methods that Java declares without their being written.
import { objectType, stringType } from '../library-symbols';
import type { ClassSymbol, FieldSymbol, MethodSymbol } from '../symbols';
import { arrayType, BOOLEAN, INT, VOID } from '../types';

/** A public method that takes and returns nothing, but for what `details` say. */
export function methodSymbol(owner: ClassSymbol, name: string, details: Partial<MethodSymbol> = {}): MethodSymbol {
  return {
    kind: 'method',
    name,
    owner,
    access: 'public',
    isStatic: false,
    isFinal: false,
    isAbstract: false,
    isDefault: false,
    isSynchronized: false,
    isVarargs: false,
    typeParameters: [],
    parameterTypes: [],
    parameterNames: [],
    returnType: VOID,
    thrownTypes: [],
    ...details,
  };
}

export function constructorSymbol(owner: ClassSymbol, details: Partial<MethodSymbol> = {}): MethodSymbol {
  return methodSymbol(owner, owner.name, { ...details, kind: 'constructor' });
}

export function enumMethods(owner: ClassSymbol): MethodSymbol[] {
  return [
    methodSymbol(owner, 'values', { implied: 'enum-values', isStatic: true, returnType: arrayType(owner.type) }),
    methodSymbol(owner, 'valueOf', {
      implied: 'enum-value-of',
      isStatic: true,
      parameterTypes: [stringType()],
      parameterNames: ['name'],
      returnType: owner.type,
    }),
  ];
}

export function recordMethods(owner: ClassSymbol, components: readonly FieldSymbol[]): MethodSymbol[] {
  return [
    ...components.map(({ name, type }) => methodSymbol(owner, name, { implied: 'record-accessor', returnType: type })),
    methodSymbol(owner, 'toString', { implied: 'record-to-string', returnType: stringType() }),
    methodSymbol(owner, 'hashCode', { implied: 'record-hash-code', returnType: INT }),
    methodSymbol(owner, 'equals', {
      implied: 'record-equals',
      parameterTypes: [objectType()],
      parameterNames: ['other'],
      returnType: BOOLEAN,
    }),
  ];
}
