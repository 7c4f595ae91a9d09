// What the grader is given, and what it answers. All of it is plain data, for the page.
import type { ProjectFiles } from '../../device/files';
import type { Diagnostic } from '../../diagnostics/diagnostic';

export interface Check {
  readonly name: string;
  /** Steps and expectations. docs/exercises.md describes them. */
  readonly script: string;
}

/** One thing that a check looked at. */
export interface Finding {
  readonly subject: string;
  readonly expected: string;
  readonly observed: string;
  readonly holds: boolean;
}

export interface CheckResult {
  readonly name: string;
  readonly isPassed: boolean;
  /** The steps that were played. A check stops at the first thing that goes wrong. */
  readonly steps: readonly string[];
  /** Only the last can fail to hold. */
  readonly findings: readonly Finding[];
  readonly advice?: string;
}

export type Report =
  | { readonly kind: 'graded'; readonly results: readonly CheckResult[] }
  | { readonly kind: 'does-not-compile'; readonly error: Diagnostic };

export interface Grader {
  grade(files: ProjectFiles, checks: readonly Check[]): Promise<Report>;
}

export function isSolved(report: Report): boolean {
  return report.kind === 'graded' && report.results.every(({ isPassed }) => isPassed);
}
