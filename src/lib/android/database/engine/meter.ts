// What SQLite's work costs in fuel. The prices let an app write over a million rows in one go, or scan many millions.
import { currentMachine, perRun } from '../../../java/runtime/core/machine';

export const INSTRUCTIONS_PER_PAYMENT = 250;
const UNITS_PER_INSTRUCTION = 5;
const UNITS_PER_STATEMENT = 200;
const UNITS_PER_ROW = 40;
const UNITS_PER_EXTRA_MILLI = 600_000;
const EXTRA_MILLIS_PER_STATEMENT = 0.015;

/** While the X-ray looks into a database, its own allowance is spent in place of the app's fuel. */
export const inspection = perRun(() => ({ unitsLeft: undefined as number | undefined }));

/** Only statements in a transaction earn more real time. An app that writes much needs one on a phone too. */
export function payForStatement(isInTransaction: boolean): void {
  const { fuel } = currentMachine();
  fuel.refuseProbe();
  fuel.spendOnSlowWork(UNITS_PER_STATEMENT, isInTransaction ? EXTRA_MILLIS_PER_STATEMENT : 0);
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
  if (state.unitsLeft === undefined) currentMachine().fuel.spendOnSlowWork(units, units / UNITS_PER_EXTRA_MILLI);
  else if ((state.unitsLeft -= units) < 0) throw new RangeError('The query goes through too many rows.');
}
