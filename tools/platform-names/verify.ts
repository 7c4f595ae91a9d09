// Compares what the library declares with the real classes.
import { parseClassHeader, parseMemberSignature } from '../../src/lib/java/parse';
import type { Method, Modifiers, TypeNode, TypeParameter, Variable } from '../../src/lib/java/parse/ast';
import { CONSTRUCTOR } from '../../src/lib/java/platform/platform-class';
import { OWN_TYPE } from '../../src/lib/java/runtime/core/declare';
import { libraryClasses, type ClassDeclaration, type MemberDeclaration } from '../../src/lib/java/runtime/core/library';
import type { Declaration, RealClass, RealMember } from './class-file';
import { hasFlag, isVisible, simpleNameOf, type ClassPath } from './class-path';
import { writtenParameters } from './write-index';

/** Gives a type's erased simple name. */
type Erase = (type: TypeNode) => string;

/** One line for each difference. */
export function verifyLibrary(classPath: ClassPath): string[] {
  return [...libraryClasses.values()].flatMap((declared) => {
    const real = classPath.get(declared.binaryName);
    const isPublic = declared.header.startsWith('public');
    if (!real) return isPublic ? [`${declared.binaryName}: no such class`] : [];
    if (!isVisible(real)) return [];
    return compareClass(classPath, declared, real).map((difference) => `${declared.binaryName}: ${difference}`);
  });
}

function compareClass(classPath: ClassPath, declared: ClassDeclaration, real: RealClass): string[] {
  const header = parseClassHeader(declared.header);
  const ancestors = classPath.lineageOf(real).map(({ name }) => simpleNameOf(name));
  const supertypes = [header.superclass ?? [], header.interfaces].flat().map(eraser(declared, []));
  const isInterface = header.form === 'interface' || header.form === 'annotation';
  const wrongSupertypes = supertypes.filter((name) => !ancestors.includes(name));
  const lacking = wrongSupertypes.length > 0 ? [] : missingSupertypes(classPath, declared, real);
  return [
    ...compare('interface', isInterface, hasFlag(real, 'interface')),
    ...(header.form === 'class' ? compareFlags(header.modifiers, real, ['abstract', 'final', 'static']) : []),
    ...wrongSupertypes.map((name) => `${name} is not a supertype`),
    ...lacking.map((name) => `lacks the supertype ${name}`),
    ...declared.members.flatMap((member) =>
      compareMember(classPath, declared, member).map((difference) => `${member.signature}: ${difference}`),
    ),
  ];
}

/** Real supertypes that the library has too, but that the class is not declared to inherit from. */
function missingSupertypes(classPath: ClassPath, declared: ClassDeclaration, real: RealClass): string[] {
  const { superclass, interfaces, form } = parseClassHeader(declared.header);
  const named = [superclass ?? [], interfaces].flat().map(eraser(declared, []));
  const implied = ['Object', ...(form === 'enum' ? ['Enum'] : []), ...(form === 'annotation' ? ['Annotation'] : [])];
  const ancestors = classPath.lineageOf(real).slice(1);
  const direct = ancestors.filter(({ name }) => [...named, ...implied].includes(simpleNameOf(name)));
  const covered = new Set(direct.flatMap((supertype) => classPath.lineageOf(supertype)));
  return ancestors
    .filter((ancestor) => libraryClasses.has(ancestor.name) && !covered.has(ancestor))
    .map(({ name }) => name);
}

function compareMember(classPath: ClassPath, owner: ClassDeclaration, member: MemberDeclaration): string[] {
  const lineage = classPath.lineageOf(classPath.get(owner.binaryName)!);
  const signature = parseMemberSignature(member.signature);
  const classParameters = parseClassHeader(owner.header).typeParameters;
  const erase = eraser(owner, [...(signature.kind === 'method' ? signature.typeParameters : []), ...classParameters]);
  const real = findReal(signature, erase, lineage);
  if (!real) return ['no such member'];

  const isInInterface = hasFlag(lineage[0], 'interface');
  if (signature.kind === 'variable') {
    const value: unknown =
      member.onClass && real.constant !== undefined && Reflect.get(owner.implementation, member.key);
    // ListLab numbers resources in its own way, and a class file holds a boolean as a number.
    const hasComparableValue =
      real.constant !== undefined && real.type !== 'boolean' && !/\.R\$/.test(owner.binaryName);
    return [
      ...compare('type', erase(signature.type!), simpleNameOf(real.type)),
      ...(isInInterface ? [] : compareFlags(signature.modifiers, real, ['static', 'final', 'protected'])),
      ...(hasComparableValue ? compare('value', value, real.constant) : []),
    ];
  }
  // Whether an unchecked exception is declared makes no difference to a caller.
  const harmless = real.thrown.filter((name) => isUnchecked(classPath, name)).map(simpleNameOf);
  const checked = (names: string[]): string =>
    names
      .filter((name) => !harmless.includes(name))
      .sort()
      .join();
  return [
    ...compare('result', signature.returnType ? erase(signature.returnType) : 'void', simpleNameOf(real.type)),
    ...compare('throws', checked(signature.thrown.map(erase)), checked(real.thrown.map(simpleNameOf))),
    ...compareFlags(signature.modifiers, real, ['static', 'protected']),
    // A body where the real method has none is allowed: it saves a hidden subclass, and refuses no valid app.
    ...(member.isAbstract ? compare('abstract', true, hasFlag(real, 'abstract')) : []),
  ];
}

function isUnchecked(classPath: ClassPath, exception: string): boolean {
  const real = classPath.get(exception);
  return !!real && classPath.lineageOf(real).some(({ name }) => /^java\.lang\.(RuntimeException|Error)$/.test(name));
}

function findReal(signature: Method | Variable, erase: Erase, lineage: RealClass[]): RealMember | undefined {
  const isConstructor = signature.kind === 'method' && !signature.returnType;
  const name = isConstructor ? CONSTRUCTOR : signature.name.text;
  const written = ({ type, isVarargs }: Variable): string => erase(type!).replace(/\[]$/, isVarargs ? '...' : '[]');
  const parameters = signature.kind === 'method' ? signature.parameters.map(written).join() : undefined;
  return (isConstructor ? lineage.slice(0, 1) : lineage).flatMap((owner) =>
    owner.members.filter((real) => {
      if (real.name !== name || !isVisible(real)) return false;
      return parameters === (real.parameters && writtenParameters(owner, real).join());
    }),
  )[0];
}

function eraser(owner: ClassDeclaration, typeParameters: readonly TypeParameter[]): Erase {
  return function erase(type): string {
    if (type.kind === 'primitive-type') return type.name;
    if (type.kind === 'array-type') return `${erase(type.element)}[]`;
    if (type.kind !== 'named-type') return 'Object';
    if (type.name.text === OWN_TYPE) return owner.simpleName;
    const parameter = typeParameters.find(({ name }) => name.text === type.name.text);
    if (!parameter) return simpleNameOf(type.name.text);
    return parameter.bounds.length > 0 ? erase(parameter.bounds[0]) : 'Object';
  };
}

type ComparedFlag = 'abstract' | 'final' | 'static' | 'protected';

function compareFlags({ keywords }: Modifiers, real: Declaration, flags: ComparedFlag[]): string[] {
  return flags.flatMap((flag) => compare(flag, keywords.includes(flag), hasFlag(real, flag)));
}

function compare(aspect: string, declared: unknown, real: unknown): string[] {
  return Object.is(declared, real) ? [] : [`${aspect} is ${String(real) || 'none'}, not ${String(declared) || 'none'}`];
}
