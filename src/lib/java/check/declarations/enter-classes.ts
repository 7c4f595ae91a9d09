// Gives each declared class its symbol, before anything is known of its supertypes or members.
import type * as ast from '../../parse/ast';
import { describeMember } from '../names/locals';
import { namePlace, type Scope } from '../names/scope';
import { isInterface, type ClassSymbol } from '../symbols';
import { classKind, showClass } from '../type-text';
import { ACCESS_MODIFIERS, checkModifiers } from './modifiers';
import { SourceClass } from './source-class';

const FORM_WORDS = { class: 'class', record: 'class', enum: 'enum', interface: 'interface', annotation: 'interface' };

export function enterTopLevelClass(node: ast.ClassDeclaration, scope: Scope): SourceClass | undefined {
  const { packageName, file } = scope.fileScope;
  const binaryName = packageName ? `${packageName}.${node.name.text}` : node.name.text;
  if (scope.program.classes.has(binaryName)) {
    scope.report(namePlace(node), 'duplicate-class', binaryName);
    return undefined;
  }
  const name = node.name.text;
  if (node.modifiers.keywords.includes('public') && file.name !== `${name}.java`) {
    scope.report(namePlace(node), 'public-class-in-other-file', FORM_WORDS[node.form], name);
  }
  return enter(node, 'top-level', binaryName, scope);
}

/** A local class is in scope within itself, so the symbol's `scope` is also that of the code that follows. */
export function enterLocalClass(node: ast.ClassDeclaration, scope: Scope): SourceClass {
  const name = node.name.text;
  if (scope.localFrames().some((frame) => frame.kind === 'local-class' && frame.symbol.name === name)) {
    scope.report(namePlace(node), 'already-defined', `class ${name}`, describeMember(scope));
  }
  const declared: { symbol?: SourceClass } = {};
  const inner = scope.with({
    kind: 'local-class',
    get symbol(): ClassSymbol {
      return declared.symbol!;
    },
  });
  declared.symbol = enter(node, 'local', numberedName(name, scope), inner);
  return declared.symbol;
}

/** The caller adds its supertype to the header, and its constructor to the members. */
export function enterAnonymousClass(body: ast.ClassBody, name: ast.Node, scope: Scope): SourceClass {
  const node: ast.ClassDeclaration = {
    kind: 'class',
    form: 'class',
    start: body.start,
    end: body.end,
    point: body.start,
    name: { start: name.start, end: name.end, point: name.point, text: '' },
    modifiers: { keywords: [], annotations: [] },
    typeParameters: [],
    recordComponents: [],
    superclass: null,
    interfaces: [],
    permitted: [],
    body,
  };
  return enter(node, 'anonymous', numberedName('', scope), scope);
}

/** The class and all that are nested in it as members, outermost first. */
export function withMemberClasses(symbol: SourceClass): SourceClass[] {
  return [symbol, ...[...symbol.memberClasses.values()].flatMap(withMemberClasses)];
}

/** Reads the header and the members of a class and its member classes, which reports what is wrong in them. */
export function completeClass(symbol: SourceClass): void {
  for (const each of withMemberClasses(symbol)) {
    void each.header;
    void each.members;
  }
}

function numberedName(name: string, scope: Scope): string {
  for (let number = 1; ; number++) {
    const binaryName = `${scope.currentClass.binaryName}$${number}${name}`;
    if (!scope.program.classes.has(binaryName)) return binaryName;
  }
}

function enter(
  node: ast.ClassDeclaration,
  nesting: ClassSymbol['nesting'],
  binaryName: string,
  scope: Scope,
): SourceClass {
  const symbol = new SourceClass(node, nesting, binaryName, scope);
  scope.program.classes.set(binaryName, symbol);
  if (symbol.name) scope.mention(node.name, { referent: { kind: 'type', type: symbol.type } });
  checkNameIsFree(symbol);
  if (isInterface(symbol) && symbol.isFinal) scope.report(symbol.place, 'modifiers-conflict', 'interface', 'final');
  checkModifiers(node.modifiers, allowedModifiers(symbol), symbol.place, scope);
  for (const member of node.body.members) {
    if (member.kind !== 'class') continue;
    const name = member.name.text;
    const earlier = symbol.memberClasses.get(name);
    if (earlier) {
      scope.report(namePlace(member), 'already-defined', showWithOwnKind(earlier), showWithOwnKind(symbol));
    } else {
      symbol.memberClasses.set(name, enter(member, 'member', `${binaryName}$${name}`, symbol.bodyScope));
    }
  }
  return symbol;
}

export function showWithOwnKind(symbol: ClassSymbol): string {
  return `${classKind(symbol)} ${showClass(symbol)}`;
}

function checkNameIsFree(symbol: SourceClass): void {
  for (let outer = symbol.enclosingClass; outer && symbol.name; outer = outer.enclosingClass) {
    if (outer.name !== symbol.name) continue;
    const packageName = `package ${symbol.packageName || 'unnamed package'}`;
    const location = outer.enclosingClass ? showWithOwnKind(outer.enclosingClass) : packageName;
    symbol.scope.report(symbol.place, 'already-defined', showWithOwnKind(outer), location);
  }
}

function allowedModifiers(symbol: SourceClass): ast.Modifier[] {
  const allowed: ast.Modifier[] = ['strictfp'];
  if (symbol.kind === 'class' || symbol.kind === 'record') allowed.push('final');
  if (symbol.kind === 'class' || isInterface(symbol)) allowed.push('abstract', 'sealed', 'non-sealed');
  if (symbol.nesting === 'top-level') allowed.push('public');
  if (symbol.nesting === 'member') {
    allowed.push('static', ...(isInterface(symbol.enclosingClass!) ? ['public' as const] : ACCESS_MODIFIERS));
  }
  return allowed;
}
