import type { Diagnostic as Underline } from '@codemirror/lint';
import type { Text } from '@codemirror/state';
import type { Diagnostic } from '../../../lib/diagnostics/diagnostic';
import type { Severity } from '../../../lib/diagnostics/message';
import type { ImportChoice } from '../../../lib/java/service/answers';
import { insertImport } from './java-assistance';

const SEVERITIES: Record<Severity, Underline['severity']> = {
  error: 'error',
  'not-simulated': 'info',
  warning: 'warning',
};

export function underlineFor(diagnostic: Diagnostic, text: Text, imports: readonly ImportChoice[]): Underline {
  const from = Math.min(diagnostic.start, text.length);
  // A message about a whole class or element would otherwise underline all of it.
  const lastLine = text.line(Math.min(Math.max(diagnostic.line, text.lineAt(from).number), text.lines));
  const to = Math.max(from, Math.min(diagnostic.end, lastLine.to));
  const missing = imports.find(({ name }) => name === text.sliceString(from, to));
  return {
    from,
    to,
    severity: SEVERITIES[diagnostic.severity],
    message: diagnostic.message,
    actions: missing?.candidates.map((className) => ({
      name: `Import ${className}`,
      apply: (view) => insertImport(view, className),
    })),
  };
}
