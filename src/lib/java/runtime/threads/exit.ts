/** Thrown by `System.exit`, to end the run with no fault. Java code cannot catch it. */
export class ProgramExit extends Error {}
