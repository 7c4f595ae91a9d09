// What SQLite's work costs in fuel. The prices let an app write over a million rows in one go, or scan many millions.
import { currentMachine, perRun } from '../../../java/runtime/core/machine';

export const INSTRUCTIONS_PER_PAYMENT = 250;
const UNITS_PER_INSTRUCTION = 5;
const UNITS_PER_STATEMENT = 200;
const UNITS_PER_ROW = 40;

/** While the X-ray looks into a database, its own allowance is spent in place of the app's fuel. */
export const inspection = perRun(() => ({ unitsLeft: undefined as number | undefined }));

/** Only statements in a transaction earn more real time. An app that writes much needs one on a phone too. */
export function payForStatement(isInTransaction: boolean): void {
  const { fuel } = currentMachine();
  fuel.refuseProbe();
  if (isInTransaction) fuel.spendOnSlowWork(UNITS_PER_STATEMENT);
  else fuel.spend(UNITS_PER_STATEMENT);
}

export function payForRow(): void {
  pay(UNITS_PER_ROW);
}

export function payForInstructions(): void {
  pay(INSTRUCTIONS_PER_PAYMENT * UNITS_PER_INSTRUCTION);
}

/** Running out inside SQLite only makes the statement fail. This tells the real reason. */
export function checkFuel(): void {
  payForRow();
}

function pay(units: number): void {
  const state = inspection();
  if (state.unitsLeft === undefined) currentMachine().fuel.spendOnSlowWork(units);
  else if ((state.unitsLeft -= units) < 0) throw new RangeError('The query goes through too many rows.');
}
