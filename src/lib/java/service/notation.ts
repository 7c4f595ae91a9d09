// Types and declarations as a programmer would write them, which is not how javac's messages do.
import type { Signature } from '../check/relations/supertypes';
import { isInterface, type ClassSymbol, type MethodSymbol, type VariableSymbol } from '../check/symbols';
import { classKind, qualifiedName } from '../check/type-text';
import { isObject, type ClassType, type Type, type TypeVariable } from '../check/types';

const UNKNOWN_TYPE = '?';

export function writeType(type: Type): string {
  switch (type.kind) {
    case 'primitive':
      return type.name;
    case 'void':
    case 'null':
      return type.kind;
    case 'class':
      return writeClassType(type);
    case 'array':
      return `${writeType(type.element)}[]`;
    case 'variable':
      return type.captured ? writeType(type.lowerBound ?? type.upperBound) : type.name;
    case 'wildcard':
      if (type.lowerBound) return `? super ${writeType(type.lowerBound)}`;
      return type.upperBound ? `? extends ${writeType(type.upperBound)}` : '?';
    case 'intersection':
      return type.parts.map(writeType).join(' & ');
    case 'inference':
      return writeType(type.instance ?? type.parameter);
    case 'unknown':
      return type.unsimulated?.split('.').at(-1) ?? UNKNOWN_TYPE;
  }
}

function writeClassType({ symbol, typeArguments }: ClassType): string {
  if (symbol.nesting === 'anonymous') return writeType(symbol.interfaces[0] ?? symbol.superclass);
  // The library's nested names, such as Builder and OnClickListener, say little alone.
  const outer = symbol.library && symbol.enclosingClass ? `${symbol.enclosingClass.name}.` : '';
  return outer + symbol.name + inAngles(typeArguments.map(writeTypeArgument));
}

function writeTypeArgument(type: Type): string {
  return writeType(type.kind === 'variable' ? (type.captured ?? type) : type);
}

function inAngles(parts: readonly string[]): string {
  return parts.length > 0 ? `<${parts.join(', ')}>` : '';
}

export function writeTypeParameter({ name, upperBound }: TypeVariable): string {
  return isObject(upperBound) ? name : `${name} extends ${writeType(upperBound)}`;
}

/** Such as `(String format, Object... args)`. */
export function writeParameters(method: MethodSymbol, { parameterTypes }: Signature): string {
  const parameters = parameterTypes.map((type, index) => {
    const isVarargs = method.isVarargs && index === parameterTypes.length - 1;
    const written = isVarargs ? writeType(type).replace(/\[\]$/, '...') : writeType(type);
    return words(written, method.parameterNames[index]);
  });
  return `(${parameters.join(', ')})`;
}

export function writeMethod(method: MethodSymbol, signature: Signature): string {
  const isConstructor = method.kind === 'constructor';
  const name = isConstructor && signature.returnType.kind === 'class' ? writeType(signature.returnType) : method.name;
  return words(
    writeAccess(method),
    method.isStatic && 'static',
    method.isAbstract && !isInterface(method.owner) && 'abstract',
    inAngles(signature.typeParameters.map(writeTypeParameter)),
    !isConstructor && writeType(signature.returnType),
    name + writeParameters(method, signature),
    writeClause('throws', signature.thrownTypes),
  );
}

export function writeVariable(variable: VariableSymbol, type: Type): string {
  const isField = variable.kind === 'field';
  const modifiers = isField && words(writeAccess(variable), variable.isStatic && 'static');
  return words(modifiers, variable.isFinal && 'final', writeType(type), variable.name);
}

export function writeClass(symbol: ClassSymbol): string {
  const isPlain = symbol.kind === 'class';
  const superclasses = isPlain && symbol.superclass && !isObject(symbol.superclass) ? [symbol.superclass] : [];
  return words(
    writeAccess(symbol),
    isPlain && symbol.isStatic && 'static',
    isPlain && symbol.isAbstract && 'abstract',
    isPlain && symbol.isFinal && 'final',
    classKind(symbol),
    symbol.name + inAngles(symbol.typeParameters.map(writeTypeParameter)),
    writeClause('extends', superclasses),
    writeClause(isInterface(symbol) ? 'extends' : 'implements', symbol.interfaces),
  );
}

/** The full name of the class or package that holds a class. */
export function ownerOf({ enclosingClass, packageName }: ClassSymbol): string {
  return enclosingClass ? qualifiedName(enclosingClass) : packageName;
}

function writeAccess({ access }: Pick<ClassSymbol, 'access'>): string {
  return access === 'package' ? '' : access;
}

function writeClause(keyword: string, types: readonly Type[]): string {
  return types.length > 0 ? `${keyword} ${types.map(writeType).join(', ')}` : '';
}

function words(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}
