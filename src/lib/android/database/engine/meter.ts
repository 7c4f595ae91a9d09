// What SQLite's work costs in fuel. The prices let an app write or scan a few million rows in one go.
import { currentMachine, perRun } from '../../../java/runtime/core/machine';

const UNITS_PER_STATEMENT = 150;
const UNITS_PER_ROW = 40;
const UNITS_PER_SKIPPED_ROW = 2;

/** While the X-ray looks into a database, its own allowance of rows is spent in place of the app's fuel. */
export const inspection = perRun(() => ({ rowsLeft: undefined as number | undefined }));

export function payForStatement(): void {
  currentMachine().fuel.refuseProbe();
  currentMachine().fuel.spendOnSlowWork(UNITS_PER_STATEMENT);
}

export function payForRow(): void {
  const state = inspection();
  if (state.rowsLeft === undefined) currentMachine().fuel.spendOnSlowWork(UNITS_PER_ROW);
  else if (--state.rowsLeft < 0) throw new RangeError('The query goes through too many rows.');
}

export function payForSkippedRows(count: number): void {
  currentMachine().fuel.spend(count * UNITS_PER_SKIPPED_ROW);
}

/** Running out inside SQLite only makes the statement fail. This tells the real reason. */
export function checkFuel(): void {
  payForRow();
}
