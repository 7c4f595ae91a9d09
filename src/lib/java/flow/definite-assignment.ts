// A variable must have a value before it is read, and a final one must get exactly one (JLS 16).
// This module reads classes and their members; `AssignmentPaths` reads the code inside them.
import type { LocalSymbol } from '../check/symbols';
import type { Block, ClassNode, FieldNode, MemberNode, MethodNode } from '../check/typed-tree';
import { AssignmentPaths } from './assignment-paths';
import type { Report } from './report';
import { codeOf, isInitialConstructor, partsOfClass } from './tree';
import { VariableTracker } from './variable-tracker';

/** Gives the locals that are not effectively final. */
export function checkAssignments(
  node: ClassNode,
  report: Report,
  abruptFinalizers: ReadonlySet<Block>,
): ReadonlySet<LocalSymbol> {
  const variables = new VariableTracker(report);
  const paths = new AssignmentPaths(variables, abruptFinalizers, visitClass);

  function visitClass(owner: ClassNode): void {
    const { state, openFields } = variables;
    const { statics, instanceParts, methods } = partsOfClass(owner);
    // The initialisers of an anonymous class run at once, so they can see an outer field too early.
    variables.openFields = owner.symbol.nesting === 'anonymous' ? openFields : [];
    visitInitializers(statics);
    visitInitializers(instanceParts);
    const blanks = blankFinals([...statics, ...instanceParts]);
    for (const method of methods) visitMethod(method, blanks);
    variables.state = state;
    variables.openFields = openFields;
  }

  function visitInitializers(members: readonly MemberNode[]): void {
    const fields = blankFinals(members).map(({ symbol }) => symbol);
    variables.openFields = [...variables.openFields, ...fields];
    fields.forEach((field) => variables.declare(field));
    for (const member of members) paths.visit(codeOf(member));
  }

  function visitMethod(method: MethodNode, blanks: readonly FieldNode[]): void {
    if (!method.body) return;
    const { state } = variables;
    const owed = isInitialConstructor(method) ? blanks : [];
    variables.openFields = owed.map(({ symbol }) => symbol);
    const returns = paths.visitBody(method.body);
    const isImplied = method.form === 'default' || method.form === 'anonymous';
    for (const { symbol, place } of owed) {
      if (isImplied) variables.read(symbol, place, 'not-initialized-by-default');
      else variables.read(symbol, method.body.endPlace);
    }
    for (const exit of returns) {
      variables.state = exit.state;
      owed.forEach(({ symbol }) => variables.read(symbol, exit.place));
    }
    variables.state = state;
  }

  visitClass(node);
  return variables.reassigned;
}

function blankFinals(members: readonly MemberNode[]): FieldNode[] {
  return members
    .filter((member) => member.kind === 'field')
    .filter((field) => field.symbol.isFinal && !field.initializer);
}
