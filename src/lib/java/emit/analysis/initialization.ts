// Which classes have static initialisation to run, and in what order.
import { isInterface, isSubclass, type ClassSymbol } from '../../check/symbols';
import type { ClassNode, FieldNode, InitializerNode } from '../../check/typed-tree';

type Classes = ReadonlyMap<ClassSymbol, ClassNode>;

/** The field initialisers and the blocks that run for the class, or else for each instance. */
export function initializersOf(node: ClassNode, isStatic: boolean): (FieldNode | InitializerNode)[] {
  return node.members.filter((member): member is FieldNode | InitializerNode => {
    if (member.kind === 'initializer') return member.isStatic === isStatic;
    if (member.kind !== 'field' || member.symbol.isStatic !== isStatic) return false;
    return member.initializer !== undefined && member.symbol.constant === undefined;
  });
}

export function needsInitialization(symbol: ClassSymbol, classes: Classes): boolean {
  const node = classes.get(symbol);
  if (!node) return false;
  return initializersOf(node, true).length > 0 || initializedBefore(symbol, classes).length > 0;
}

/** Its superclass, and then those of its interfaces that have a default method. */
export function initializedBefore(symbol: ClassSymbol, classes: Classes): ClassSymbol[] {
  if (!symbol.superclass) return [];
  const withDefaults = allInterfaces(symbol).filter(({ methods }) => methods.some((method) => method.isDefault));
  return [symbol.superclass.symbol, ...withDefaults].filter((each) => needsInitialization(each, classes));
}

/** Whether the initialisation of `symbol` must have begun by the time that code of `user` runs. */
export function isInitializedWithin(symbol: ClassSymbol, user: ClassSymbol): boolean {
  return !isInterface(symbol) && isSubclass(user, symbol);
}

function allInterfaces(symbol: ClassSymbol): ClassSymbol[] {
  return symbol.interfaces.flatMap((parent) => [...allInterfaces(parent.symbol), parent.symbol]);
}
