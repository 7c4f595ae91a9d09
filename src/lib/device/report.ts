// What a run tells the page, beside its frames.
import type { StackFrame } from '../java/runtime/core/machine';

export type { StackFrame };

export interface LogEntry {
  /** Milliseconds since the app was launched. */
  readonly time: number;
  readonly level: 'V' | 'D' | 'I' | 'W' | 'E' | 'A';
  readonly tag: string;
  /** May have several lines. */
  readonly message: string;
}

export interface ThrownException {
  readonly className: string;
  readonly message: string | null;
  readonly stack: readonly StackFrame[];
}

/** Why a run is over. */
export type Ending =
  /** `chain` is the exception, then its causes. */
  | { readonly kind: 'crash'; readonly thread: string; readonly chain: readonly ThrownException[] }
  /** It reached what ListLab lacks, or went past a limit, as an endless loop does. */
  | { readonly kind: 'not-simulated' | 'stopped'; readonly message: string; readonly stack: readonly StackFrame[] }
  /** A fault in ListLab itself. */
  | { readonly kind: 'internal'; readonly message: string };
