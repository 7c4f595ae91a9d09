// Which pattern variables a condition brings into scope (JLS 6.3.1).
import type { LocalSymbol } from '../symbols';
import type { Expression } from '../typed-tree';

/** Those that are certain to have been matched if the condition has this outcome. */
export function bindingsOf(condition: Expression | undefined, outcome: boolean): LocalSymbol[] {
  switch (condition?.kind) {
    case 'instanceof':
      return outcome && condition.binding ? [condition.binding] : [];
    case 'unary':
      return condition.operator === '!' ? bindingsOf(condition.operand, !outcome) : [];
    case 'binary':
      if (condition.operator !== (outcome ? '&&' : '||')) return [];
      return [...bindingsOf(condition.left, outcome), ...bindingsOf(condition.right, outcome)];
    default:
      return [];
  }
}
