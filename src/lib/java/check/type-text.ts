// Types and members in javac's notation. How a name is spelled depends on the rest of its message: two classes
// called OnClickListener get their packages, and captures are numbered. So `show` leaves marks, which `spell` settles.
import { countStep } from './effort';
import { isInterface, type ClassSymbol, type MethodSymbol } from './symbols';
import { isObject, type ClassType, type Type, type WildcardType } from './types';

const MARK = /\uE000(\w+) ([^ ]*) ([^\uE001]*)\uE001/g;

const identities = new WeakMap<object, number>();
let identityCount = 0;

function mark(kind: 'class' | 'variable' | 'fresh', name: string, identity: string | number): string {
  return `\uE000${kind} ${name} ${identity}\uE001`;
}

function identityOf(type: Type): number {
  if (!identities.has(type)) identities.set(type, identityCount++);
  return identities.get(type)!;
}

/** A type on its own, ready to print. */
export function typeText(type: Type): string {
  return spell([show(type)])[0];
}

/** Settles the marks in all the parts of one message. */
export function spell(parts: readonly string[]): string[] {
  const namesakes = new Map<string, string[]>();
  for (const [, kind, name, identity] of parts.join('').matchAll(MARK)) {
    const known = namesakes.get(kind + name) ?? [];
    if (!known.includes(identity)) namesakes.set(kind + name, [...known, identity]);
  }
  function spellMark(_mark: string, kind: string, name: string, identity: string): string {
    const rivals = namesakes.get(kind + name)!;
    if (kind !== 'fresh' && rivals.length === 1) return name;
    return kind === 'class' ? identity : `${name}#${rivals.indexOf(identity) + 1}`;
  }
  return parts.map((part) => part.replace(MARK, spellMark));
}

export function show(type: Type): string {
  countStep();
  switch (type.kind) {
    case 'primitive':
      return type.name;
    case 'void':
      return 'void';
    case 'null':
      return '<null>';
    case 'class':
      return showClassType(type);
    case 'array':
      return `${show(type.element)}[]`;
    case 'variable':
      return type.captured ? mark('fresh', 'CAP', identityOf(type)) : mark('variable', type.name, identityOf(type));
    case 'wildcard':
      return showWildcard(type);
    case 'intersection':
      return mark('fresh', 'INT', identityOf(type));
    case 'inference':
      return show(type.instance ?? type.parameter);
    case 'unknown':
      return type.unsimulated?.split('.').at(-1) ?? '<any>';
  }
}

export function showAll(types: readonly Type[]): string {
  return types.map(show).join(',');
}

function showWildcard({ upperBound, lowerBound }: WildcardType): string {
  if (lowerBound) return `? super ${show(lowerBound)}`;
  return upperBound ? `? extends ${show(upperBound)}` : '?';
}

function showClassType({ symbol, typeArguments, outer }: ClassType): string {
  if (symbol.nesting === 'anonymous') {
    const base = symbol.interfaces[0] ?? symbol.superclass;
    return `<anonymous ${show(base)}>`;
  }
  const name = outer ? `${show(outer)}.${symbol.name}` : showClass(symbol);
  return typeArguments.length > 0 ? `${name}<${showAll(typeArguments)}>` : name;
}

export function showClass(symbol: ClassSymbol): string {
  if (symbol.nesting === 'anonymous') return `<anonymous ${symbol.binaryName}>`;
  if (symbol.nesting === 'member' && symbol.hasOuterInstance)
    return `${showClass(symbol.enclosingClass!)}.${symbol.name}`;
  return mark('class', symbol.name, qualifiedName(symbol));
}

/** The name that an import would give: `android.view.View.OnClickListener`. */
export function qualifiedName(symbol: ClassSymbol): string {
  if (symbol.nesting === 'member') return `${qualifiedName(symbol.enclosingClass!)}.${symbol.name}`;
  return symbol.nesting === 'top-level' ? symbol.binaryName : symbol.name;
}

export function showParameters(types: readonly Type[], isVarargs: boolean): string {
  return isVarargs ? showAll(types).replace(/\[\]$/, '...') : showAll(types);
}

/** Such as `<T>sort(List<T>,Comparator<? super T>)`. */
export function showMethod(method: MethodSymbol, parameterTypes = method.parameterTypes): string {
  const typeParameters = method.typeParameters.length > 0 ? `<${showAll(method.typeParameters)}>` : '';
  return `${typeParameters}${method.name}(${showParameters(parameterTypes, method.isVarargs)})`;
}

/** The word that javac puts before a class's name. */
export function classKind(symbol: ClassSymbol): string {
  return symbol.kind === 'annotation' ? '@interface' : symbol.kind;
}

/** Such as `interface List<E>`. */
export function showWithKind(type: Type): string {
  if (type.kind === 'variable' && !isObject(type.upperBound)) return showWithKind(type.upperBound);
  if (type.kind !== 'class') return `class ${show(type)}`;

  return `${isInterface(type.symbol) ? 'interface' : 'class'} ${show(type)}`;
}
