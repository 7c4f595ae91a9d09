// What is known about variables at one point of the code. Sets of variables are bigints with a bit for each.

export interface State {
  /** Assigned on every path to here. */
  readonly assigned: bigint;
  /** Assigned on no path to here. */
  readonly unassigned: bigint;
}

/** The states after a boolean expression. */
export interface Branches {
  readonly whenTrue: State;
  readonly whenFalse: State;
}

const ALL = -1n;

export const START: State = { assigned: 0n, unassigned: 0n };

/** Where no path leads, everything is true of every path. */
export const UNREACHED: State = { assigned: ALL, unassigned: ALL };

/** Where paths meet. */
export function join(...states: State[]): State {
  return states.reduce(
    (left, right) => ({ assigned: left.assigned & right.assigned, unassigned: left.unassigned & right.unassigned }),
    UNREACHED,
  );
}

export function joinBranches(outcomes: readonly Branches[]): Branches {
  return {
    whenTrue: join(...outcomes.map(({ whenTrue }) => whenTrue)),
    whenFalse: join(...outcomes.map(({ whenFalse }) => whenFalse)),
  };
}

/** The branches of something whose value tells nothing. */
export function eitherWay(state: State): Branches {
  return { whenTrue: state, whenFalse: state };
}

/** For variables that may or may not have been assigned since. */
export function mayHaveAssigned(state: State, variables: bigint): State {
  return { assigned: state.assigned, unassigned: state.unassigned & ~variables };
}

/** A path that goes on through a `finally` block, which ended in `finalizer`. */
export function throughFinalizer(state: State, finalizer: State): State {
  return { assigned: state.assigned | finalizer.assigned, unassigned: state.unassigned & finalizer.unassigned };
}
