// Resolves the types in the library's signatures, which have no imports and are trusted to be well formed.
import type * as ast from '../../parse/ast';
import { OWN_TYPE } from '../../runtime/core/declare';
import { findLibraryClass, type ClassDeclaration } from '../../runtime/core/library';
import { libraryClass, objectType } from '../library-symbols';
import { intersectionOf } from '../relations/common-types';
import { arrayType, classType, PRIMITIVES, UNKNOWN, VOID, type Type, type TypeVariable } from '../types';

export function dottedName(node: ast.NamedTypeNode): string {
  return node.qualifier ? `${dottedName(node.qualifier)}.${node.name.text}` : node.name.text;
}

export class LibraryTypes {
  /** The type variables that this level adds. */
  readonly declared: readonly TypeVariable[];

  constructor(
    private readonly owner: ClassDeclaration,
    parameters: readonly ast.TypeParameter[] = [],
    private readonly outer?: LibraryTypes,
  ) {
    this.declared = parameters.map((parameter) => this.variableFor(parameter));
  }

  declaring(parameters: readonly ast.TypeParameter[]): LibraryTypes {
    return parameters.length > 0 || this.declared.length > 0 ? new LibraryTypes(this.owner, parameters, this) : this;
  }

  resolve(node: ast.TypeNode): Type {
    switch (node.kind) {
      case 'primitive-type':
        return node.name === 'void' ? VOID : PRIMITIVES[node.name];
      case 'array-type':
        return arrayType(this.resolve(node.element));
      case 'wildcard-type':
        if (!node.bound) return { kind: 'wildcard' };
        return {
          kind: 'wildcard',
          [node.relation === 'super' ? 'lowerBound' : 'upperBound']: this.resolve(node.bound),
        };
      case 'named-type':
        return this.resolveNamed(node);
      case 'error':
        return UNKNOWN;
    }
  }

  private resolveNamed(node: ast.NamedTypeNode): Type {
    const name = dottedName(node);
    const variable = this.findVariable(name);
    if (variable) return variable;
    const declaration = name === OWN_TYPE ? this.owner : findLibraryClass(name, this.owner);
    if (!declaration) return { kind: 'unknown', unsimulated: name };
    const symbol = libraryClass(declaration.binaryName)!;
    const typeArguments = (node.typeArguments ?? []).map((argument) => this.resolve(argument));
    return classType(symbol, typeArguments.length === symbol.typeParameters.length ? typeArguments : []);
  }

  private findVariable(name: string): TypeVariable | undefined {
    return this.declared.find((variable) => variable.name === name) ?? this.outer?.findVariable(name);
  }

  /** The bound is read late, since it may name the class that is being built. */
  private variableFor({ name, bounds }: ast.TypeParameter): TypeVariable {
    let bound: Type | undefined;
    const readBound = (): Type =>
      bounds.length > 0 ? intersectionOf(bounds.map((node) => this.resolve(node))) : objectType();
    return {
      kind: 'variable',
      name: name.text,
      get upperBound(): Type {
        return (bound ??= readBound());
      },
    };
  }
}
