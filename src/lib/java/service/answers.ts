// What the editor can learn from the compiler, as plain data.
import type { Span } from '../../diagnostics/source-file';

export interface Completion {
  readonly label: string;
  readonly kind: 'class' | 'interface' | 'enum' | 'method' | 'field' | 'constant' | 'variable' | 'package' | 'keyword';
  /** Shown beside the label: `(int position): T`, a field's type, a class's package. */
  readonly detail: string;
  /** A method's parameter names. */
  readonly parameters?: readonly string[];
  /** The class to import if this is chosen. */
  readonly needsImport?: string;
}

export interface Completions {
  /** Where the word that a completion replaces begins. */
  readonly from: number;
  readonly options: readonly Completion[];
}

export interface Hover extends Span {
  /** The declaration, as Java. */
  readonly signature: string;
  /** The full name of the class or package that holds it. */
  readonly owner?: string;
}

/** An unresolved name, at its first use, and the full names that it could stand for, likeliest first. */
export interface ImportChoice extends Span {
  readonly name: string;
  readonly candidates: readonly string[];
}
