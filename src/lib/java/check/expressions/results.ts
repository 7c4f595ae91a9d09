// The values that a lambda returns or a switch yields. Their statements are built before their target type is known.
import type { Place } from '../../../diagnostics/diagnostic';
import { erroneous } from '../names/scope';
import type { Expression, Return, Yield } from '../typed-tree';
import type { Operand } from './operand';

export class Results {
  readonly operands: Operand[] = [];
  /** Each `return` that has no value. */
  readonly emptyReturns: Place[] = [];
  private readonly statements: { value: Expression }[] = [];

  add(kind: 'return' | 'yield', operand: Operand, place: Place): Return | Yield {
    const statement = { kind, place, value: erroneous(place) as Expression };
    this.operands.push(operand);
    this.statements.push(statement);
    return statement;
  }

  /** Takes one finished value for each operand. */
  fill(values: readonly Expression[]): void {
    this.statements.forEach((statement, index) => (statement.value = values[index]));
  }
}
