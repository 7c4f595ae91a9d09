import type { Place } from '../../../diagnostics/diagnostic';

/** Every part of the tree. Unless a node says otherwise, its `point` is its `start`. */
export interface Node extends Place {
  /** Where javac puts its caret, which decides the line that an error is reported on. */
  readonly point: number;
}

/** One identifier. Its `text` is empty where a name is missing, as after `list.` while it is being typed. */
export interface Name extends Node {
  readonly text: string;
}

/** A dotted name in a `package` or `import` line. `point` is the last dot. */
export interface QualifiedName extends Node {
  readonly parts: readonly Name[];
}

/** Stands for an expression, a statement or a type that could not be read. The error has been reported. */
export interface ErrorNode extends Node {
  readonly kind: 'error';
}
