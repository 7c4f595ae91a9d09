// Checks the uses of annotations. None has any effect at run time, so one that is not simulated is simply accepted.
import type * as ast from '../../parse/ast';
import { checkAssigned } from '../expressions/assignment-context';
import { findSimpleType } from '../names/type-lookup';
import type { Scope } from '../names/scope';
import { resolveNamedType } from '../names/written-types';
import type { ClassSymbol, MethodSymbol } from '../symbols';
import { show, showClass } from '../type-text';
import { isString, type Type } from '../types';
import { dottedName } from './library-types';
import type { DeclaredMethod } from './source-members';
import type { SourceClass } from './source-class';

type Annotated = 'class' | 'method' | 'constructor' | 'variable';

/** Those of `java.lang`, which mean something to the compiler alone, and what each may stand on. */
const BUILT_IN = new Map<string, readonly Annotated[]>([
  ['Override', ['method']],
  ['FunctionalInterface', ['class']],
  ['SafeVarargs', ['method', 'constructor']],
  ['Deprecated', ['class', 'method', 'constructor', 'variable']],
  ['SuppressWarnings', ['class', 'method', 'constructor', 'variable']],
]);

export const BUILT_IN_ANNOTATIONS: readonly string[] = [...BUILT_IN.keys()];

function writtenName(annotation: ast.Annotation): string {
  return dottedName(annotation.type).replace(/^java\.lang\./, '');
}

export function findAnnotation({ annotations }: ast.Modifiers, name: string): ast.Annotation | undefined {
  return annotations.find((annotation) => writtenName(annotation) === name);
}

function isBuiltIn(annotation: ast.Annotation, scope: Scope): boolean {
  if (!BUILT_IN.has(writtenName(annotation))) return false;
  const type = findSimpleType(annotation.type.name, scope);
  return type?.kind !== 'class' || type.symbol.library !== undefined;
}

/** javac resolves their names with the signatures, long before it looks at their values. */
export function resolveAnnotationNames(annotations: readonly ast.Annotation[], scope: Scope): void {
  for (const annotation of annotations) {
    if (!isBuiltIn(annotation, scope)) resolveNamedType(annotation.type, scope);
  }
}

export function checkAnnotations(annotations: readonly ast.Annotation[], annotated: Annotated, scope: Scope): void {
  annotations.forEach((annotation, index) => {
    const name = writtenName(annotation);
    if (!isBuiltIn(annotation, scope)) return checkAnnotation(annotation, scope);
    if (annotations.slice(0, index).some((other) => writtenName(other) === name)) {
      scope.report(annotation, 'annotation-repeated', name);
    } else if (!BUILT_IN.get(name)!.includes(annotated)) {
      scope.report(annotation, 'annotation-not-applicable');
    } else if (name === 'SuppressWarnings' && annotation.elements.length === 0) {
      scope.report(annotation, 'annotation-element-missing', name, 'value');
    }
  });
}

function checkAnnotation(annotation: ast.Annotation, scope: Scope): void {
  const type = resolveNamedType(annotation.type, scope);
  if (type.kind === 'unknown') return;
  if (type.kind !== 'class' || type.symbol.kind !== 'annotation') {
    return scope.report(annotation.type, 'incompatible-types', `${show(type)} cannot be converted to Annotation`);
  }
  if (type.symbol.library) return;

  const given = new Set<string>();
  for (const { name, value, ...place } of annotation.elements) {
    const elementName = name?.text ?? 'value';
    const element = type.symbol.methods.find((method) => method.name === elementName);
    if (given.has(elementName)) scope.report(place, 'annotation-element-repeated', elementName, show(type));
    given.add(elementName);
    if (element) checkAnnotationValue(value, element.returnType, scope);
    else scope.report(place, 'cannot-find-symbol', `method ${elementName}()`, `@interface ${show(type)}`);
  }
  const missing = requiredElements(type.symbol)
    .map(({ name }) => name)
    .filter((name) => !given.has(name));
  if (missing.length === 0) return;
  const code = missing.length > 1 ? 'annotation-elements-missing' : 'annotation-element-missing';
  scope.report(annotation, code, showClass(type.symbol), missing.join(','));
}

function requiredElements(symbol: ClassSymbol): MethodSymbol[] {
  const { node, members } = symbol as SourceClass;
  const required = node.body.members.filter((member) => member.kind === 'method' && !member.defaultValue);
  return required.map((member) => (members.declared.get(member) as DeclaredMethod).symbol);
}

export function checkAnnotationValue(value: ast.AnnotationValue, type: Type, scope: Scope): void {
  if (type.kind === 'array') {
    const elements = value.kind === 'annotation-array' ? value.elements : [value];
    elements.forEach((element) => checkAnnotationValue(element, type.element, scope));
  } else if (value.kind === 'annotation') {
    checkAnnotation(value, scope);
  } else if (value.kind === 'annotation-array') {
    scope.report(value, 'illegal-initializer', show(type));
  } else {
    const checked = checkAssigned(value, type, scope);
    const needsConstant = (type.kind === 'primitive' || isString(type)) && checked.type.kind !== 'unknown';
    if (needsConstant && checked.kind !== 'constant') scope.report(value, 'annotation-value-not-constant');
  }
}
