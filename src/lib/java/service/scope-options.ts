// What a simple name may be.
import { BUILT_IN_ANNOTATIONS } from '../check/declarations/annotations';
import { outward, type Level, type Scope } from '../check/names/scope';
import type { ClassSymbol } from '../check/symbols';
import { qualifiedName } from '../check/type-text';
import type { Completion } from './answers';
import { importableClasses, knownClasses } from './known-classes';
import { accessibleMemberClasses, accessibleMembers } from './member-options';
import { writeType } from './notation';
import { classOption, distinctBy, memberOption } from './options';

/** Variables and methods, nearest first. A nearer name hides all of its kind that are further out. */
export function valueOptions(scope: Scope): Completion[] {
  const levels = [...outward(scope)].map((level) => valuesAt(level, scope));
  const keyOf = ({ kind, label }: Completion): string => (kind === 'method' ? `${label}()` : label);
  const hidden = new Set<string>();
  return [...levels, staticallyImported(scope)].flatMap((options) => {
    const visible = options.filter((option) => !hidden.has(keyOf(option)));
    visible.forEach((option) => hidden.add(keyOf(option)));
    return visible;
  });
}

function valuesAt({ frame, isStatic, isBeforeSuper }: Level, scope: Scope): Completion[] {
  if (frame.kind === 'local') {
    const { name, type } = frame.variable;
    const isUsable = name && !isStatic && !frame.isBeingInferred;
    return isUsable ? [{ label: name, kind: 'variable', detail: writeType(type) }] : [];
  }
  if (frame.kind !== 'class') return [];
  const { type } = frame.symbol;
  const hasInstance = !isStatic && !isBeforeSuper;
  return accessibleMembers(type, scope)
    .filter((member) => member.isStatic || hasInstance)
    .map((member) => memberOption(member, type));
}

function staticallyImported(scope: Scope): Completion[] {
  return scope.fileScope.resolveImports().flatMap(({ node, name, source }) => {
    if (!node.isStatic || source.kind !== 'type') return [];
    return accessibleMembers(source.type, scope)
      .filter((member) => member.isStatic && (node.isOnDemand || member.name === name))
      .map((member) => memberOption(member, source.type));
  });
}

export function typeOptions(scope: Scope): Completion[] {
  const variables = [...outward(scope)].flatMap(({ frame, isStatic }) => {
    if (frame.kind === 'type-variables') return frame.variables;
    return frame.kind === 'class' && !isStatic ? frame.symbol.typeParameters : [];
  });
  return [
    ...variables.map(({ name }): Completion => ({ label: name, kind: 'class', detail: '' })),
    ...classOptions(scope, () => true),
  ];
}

export function annotationOptions(scope: Scope): Completion[] {
  const builtIn = BUILT_IN_ANNOTATIONS.map((label): Completion => ({ label, kind: 'interface', detail: 'java.lang' }));
  const declared = classOptions(scope, ({ kind }) => kind === 'annotation');
  return [...builtIn, ...declared.filter(({ label }) => !BUILT_IN_ANNOTATIONS.includes(label))];
}

/** Those in scope, and then those that an import would bring in. */
function classOptions(scope: Scope, isWanted: (symbol: ClassSymbol) => boolean): Completion[] {
  const visible = visibleClasses(scope);
  const taken = new Set([...visible, ...scope.fileScope.resolveImports()].map(({ name }) => name));
  const importable = importableClasses(scope).filter(({ name }) => !taken.has(name));
  return [
    ...visible.filter(isWanted).map(classOption),
    ...importable.filter(isWanted).map((symbol) => ({ ...classOption(symbol), needsImport: qualifiedName(symbol) })),
  ];
}

function visibleClasses(scope: Scope): ClassSymbol[] {
  const near = [...outward(scope)].flatMap(({ frame }) => {
    if (frame.kind === 'local-class') return [frame.symbol];
    return frame.kind === 'class' ? accessibleMemberClasses(frame.symbol.type, scope) : [];
  });
  const inFile = knownClasses(scope).filter((symbol) =>
    scope.fileScope.findTypes(symbol.name).some((type) => type.kind === 'class' && type.symbol === symbol),
  );
  return distinctBy([...near, ...inFile], ({ name }) => name);
}
