import type { Place } from '../../diagnostics/diagnostic';
import type { FieldSymbol, LocalSymbol, VariableSymbol } from '../check/symbols';
import { START, type State } from './assignment-state';
import type { Report } from './report';

/** javac's names for final variables that get their value from elsewhere. */
const PRESET_ROLES: Readonly<Record<Exclude<LocalSymbol['role'], 'variable'>, string>> = {
  parameter: 'final parameter',
  'catch-parameter': 'final parameter',
  'multi-catch-parameter': 'multi-catch parameter',
  resource: 'auto-closeable resource',
  binding: 'pattern binding',
};

/** Applies declarations, reads and writes to the current state, and reports those that the state forbids. */
export class VariableTracker {
  state: State = START;
  /** The blank final fields that the code being read has yet to assign. Elsewhere they count as assigned. */
  openFields: readonly FieldSymbol[] = [];
  /** Whether a loop is being read again, as its second turn would run. */
  isRepeating = false;
  /** The locals that are not effectively final. */
  readonly reassigned = new Set<LocalSymbol>();
  private readonly bits = new Map<VariableSymbol, bigint>();
  private written = 0n;

  constructor(private readonly report: Report) {}

  declare(variable: VariableSymbol): void {
    const bit = this.bits.get(variable) ?? 1n << BigInt(this.bits.size);
    this.bits.set(variable, bit);
    this.state = { assigned: this.state.assigned & ~bit, unassigned: this.state.unassigned | bit };
  }

  /** Gives a variable its value without any check. */
  initialize(variable: VariableSymbol): void {
    const bit = this.bitOf(variable);
    this.state = { assigned: this.state.assigned | bit, unassigned: this.state.unassigned & ~bit };
  }

  read(
    variable: VariableSymbol,
    place: Place,
    code: 'not-initialized' | 'not-initialized-by-default' = 'not-initialized',
  ): void {
    const bit = this.bitOf(variable);
    if ((this.state.assigned & bit) === bit) return;
    this.report(place, code, variable.name);
    this.initialize(variable);
  }

  write(variable: VariableSymbol, place: Place): void {
    const bit = this.bitOf(variable);
    if ((this.state.unassigned & bit) === 0n) this.writeAgain(variable, place);
    if ((this.state.assigned & bit) === 0n) this.written |= bit;
    this.initialize(variable);
  }

  /** The variables that get their first value while `visit` runs. */
  writtenDuring(visit: () => void): bigint {
    const earlier = this.written;
    this.written = 0n;
    visit();
    const written = this.written;
    this.written |= earlier;
    return written;
  }

  private writeAgain(variable: VariableSymbol, place: Place): void {
    if (!variable.isFinal) {
      if (variable.kind === 'local') this.reassigned.add(variable);
    } else if (variable.kind === 'local' && variable.role !== 'variable') {
      this.report(place, 'may-not-be-assigned', PRESET_ROLES[variable.role], variable.name);
    } else {
      this.report(place, this.isRepeating ? 'assigned-in-loop' : 'already-assigned', variable.name);
    }
  }

  /** None for a variable that always has a value here, such as a parameter. */
  private bitOf(variable: VariableSymbol): bigint {
    if (variable.kind === 'field' && !this.openFields.includes(variable)) return 0n;
    return this.bits.get(variable) ?? 0n;
  }
}
