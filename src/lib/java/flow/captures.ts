// A lambda or an inner class gets a copy of each local that it uses, so the local must never change (JLS 15.27.2).
import type { LocalSymbol } from '../check/symbols';
import type { ClassNode, Expression, Lambda, LocalAccess, Resource } from '../check/typed-tree';
import type { Report } from './report';
import { childrenOf, type Code } from './tree';

type Capturer = ClassNode | Lambda;

export function checkCaptures(topLevel: ClassNode, report: Report, reassigned: ReadonlySet<LocalSymbol>): void {
  function visit(node: Code, capturer: Capturer): void {
    if (node.kind === 'local' && reassigned.has(node.variable)) refuseCapture(node, capturer);
    if (node.kind === 'try') node.resources.forEach(checkResource);
    const target = assignedBy(node);
    if (target?.kind === 'local') refuseCapture(target, capturer);
    const inner = node.kind === 'class' || node.kind === 'lambda' ? node : capturer;
    for (const child of childrenOf(node)) visit(child, inner);
  }

  function refuseCapture({ variable, place }: LocalAccess, capturer: Capturer): void {
    if (variable.place.start >= capturer.place.start) return;
    report(place, 'captured-not-final', capturer.kind === 'lambda' ? 'a lambda expression' : 'an inner class');
  }

  function checkResource({ isDeclaration, initializer, place }: Resource): void {
    if (isDeclaration) return;
    if (initializer.kind === 'local' && reassigned.has(initializer.variable)) {
      report(place, 'resource-not-final', initializer.variable.name);
    } else if (initializer.kind === 'field' && !initializer.field.isFinal) {
      report(place, 'resource-not-final', initializer.field.name);
    }
  }

  visit(topLevel, topLevel);
}

function assignedBy(node: Code): Expression | undefined {
  const isWrite = node.kind === 'assignment' || node.kind === 'compound-assignment' || node.kind === 'increment';
  return isWrite ? node.target : undefined;
}
