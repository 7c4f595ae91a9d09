import type { Diagnostics } from '../../diagnostics/diagnostic';
import type { ClassNode } from '../check/typed-tree';
import { checkCaptures } from './captures';
import { checkAssignments } from './definite-assignment';
import { checkExceptions } from './exceptions';
import { checkReachability } from './reachability';
import { reporterFor } from './report';

/**
 * Follows the paths through a top-level class whose types are sound.
 * The passes run in javac's order, which decides the error that comes first.
 */
export function analyzeFlow(node: ClassNode, diagnostics: Diagnostics): void {
  const report = reporterFor(node.file, diagnostics);
  const abruptFinalizers = checkReachability(node, report);
  const reassigned = checkAssignments(node, report, abruptFinalizers);
  checkExceptions(node, report, { abruptFinalizers, reassigned });
  checkCaptures(node, report, reassigned);
}
