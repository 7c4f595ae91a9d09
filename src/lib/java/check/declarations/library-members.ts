// A library class's fields, methods and constructors, read from its declaration.
import { parseMemberSignature } from '../../parse';
import type * as ast from '../../parse/ast';
import type { ClassDeclaration, MemberDeclaration } from '../../runtime/core/library';
import { haveSameErasure } from '../members';
import { ancestorsOf, signatureIn } from '../relations/supertypes';
import { isInterface, type ClassSymbol, type ConstantValue, type FieldSymbol, type MethodSymbol } from '../symbols';
import { isString, VOID } from '../types';
import { constructorSymbol, enumMethods, methodSymbol } from './implied-members';
import type { LibraryTypes } from './library-types';
import { accessOf } from './modifiers';

export interface Members {
  readonly fields: FieldSymbol[];
  readonly methods: MethodSymbol[];
  readonly constructors: MethodSymbol[];
}

export function libraryMembers(owner: ClassSymbol, declaration: ClassDeclaration, types: LibraryTypes): Members {
  const { fields, methods, constructors }: Members = { fields: [], methods: [], constructors: [] };
  for (const member of declaration.members) {
    const node = parseMemberSignature(member.signature);
    if (node.kind === 'variable') fields.push(readField(owner, member, node, types));
    else (node.returnType ? methods : constructors).push(readMethod(owner, member, node, types));
  }
  const addMissing = (list: MethodSymbol[], additions: readonly MethodSymbol[]): void => {
    for (const added of additions) {
      if (!list.some((method) => method.name === added.name && haveSameErasure(method, added))) list.push(added);
    }
  };
  if (owner.kind === 'enum') addMissing(methods, enumMethods(owner));
  addMissing(methods, undeclaredImplementations(owner, declaration));
  addMissing(constructors, impliedConstructors(owner, declaration));
  return { fields, methods, constructors };
}

function readField(
  owner: ClassSymbol,
  library: MemberDeclaration,
  node: ast.Variable,
  types: LibraryTypes,
): FieldSymbol {
  const { keywords } = node.modifiers;
  const type = types.resolve(node.type!);
  const isStatic = keywords.includes('static') || isInterface(owner);
  const isFinal = keywords.includes('final') || isInterface(owner);
  const isConstant = isStatic && isFinal && (type.kind === 'primitive' || isString(type));
  // A getter stands for a value that belongs to one run, so only a plain property is a constant.
  const property = isConstant ? Object.getOwnPropertyDescriptor(owner.library!.implementation, library.key) : undefined;
  return {
    kind: 'field',
    name: node.name.text,
    owner,
    access: accessOf(keywords, 'public'),
    isStatic,
    isFinal,
    type,
    isEnumConstant: owner.kind === 'enum' && isStatic && type.kind === 'class' && type.symbol === owner,
    constant: (property?.value ?? undefined) as ConstantValue | undefined,
    library,
  };
}

function readMethod(
  owner: ClassSymbol,
  library: MemberDeclaration,
  node: ast.Method,
  outer: LibraryTypes,
): MethodSymbol {
  const { keywords } = node.modifiers;
  const types = outer.declaring(node.typeParameters);
  const isStatic = keywords.includes('static');
  const isAbstract = library.isAbstract || keywords.includes('abstract');
  return methodSymbol(owner, node.returnType ? node.name.text : owner.name, {
    kind: node.returnType ? 'method' : 'constructor',
    access: accessOf(keywords, 'public'),
    isStatic,
    isAbstract,
    isFinal: keywords.includes('final'),
    isDefault: isInterface(owner) && !isStatic && !isAbstract,
    isVarargs: node.parameters.at(-1)?.isVarargs ?? false,
    typeParameters: types.declared,
    parameterTypes: node.parameters.map((parameter) => types.resolve(parameter.type!)),
    parameterNames: node.parameters.map((parameter) => parameter.name.text),
    returnType: node.returnType ? types.resolve(node.returnType) : VOID,
    thrownTypes: node.thrown.map((thrown) => types.resolve(thrown)),
    library,
  });
}

function impliedConstructors(owner: ClassSymbol, { constructors }: ClassDeclaration): MethodSymbol[] {
  if (constructors === 'default') return [constructorSymbol(owner)];
  if (constructors !== 'inherited') return [];
  return (owner.superclass?.symbol.constructors ?? []).map((inherited) => ({
    ...redeclared(owner, inherited),
    name: owner.name,
  }));
}

/** An override in TypeScript carries no signature, yet Java must know that the method is no longer abstract. */
function undeclaredImplementations(owner: ClassSymbol, declaration: ClassDeclaration): MethodSymbol[] {
  const { prototype } = declaration.implementation;
  const declaredKeys = new Set(declaration.members.map((member) => member.key));
  const inherited = owner.superclass?.symbol.library?.implementation.prototype ?? Object.getPrototypeOf(prototype);
  const isImplementedHere = (key: string): boolean => !declaredKeys.has(key) && prototype[key] !== inherited[key];
  const above = ancestorsOf(owner)
    .filter((ancestor) => ancestor !== owner)
    .flatMap((ancestor) => ancestor.methods);
  // Where a superclass has implemented it, its signature stands, since it may throw less.
  const isImplementedAbove = (method: MethodSymbol): boolean =>
    !isInterface(owner) &&
    above.find((other) => !isInterface(other.owner) && other.name === method.name && haveSameErasure(other, method))
      ?.isAbstract === false;
  return above
    .filter((method) => method.isAbstract && isImplementedHere(method.library!.key) && !isImplementedAbove(method))
    .map((method) => ({ ...redeclared(owner, method), isAbstract: false, isDefault: isInterface(owner) }));
}

function redeclared(owner: ClassSymbol, inherited: MethodSymbol): MethodSymbol {
  return { ...inherited, ...signatureIn(owner.type, inherited), owner };
}
