import type { Diagnostic } from '../diagnostics/diagnostic';
import type { Note } from './project';

/** What a build found that ListLab lacks: each thing once, at the first place that uses it. */
export function unsupportedNotes(diagnostics: readonly Diagnostic[]): Note[] {
  const notes = new Map<string, Note>();
  for (const { severity, path, line, message } of diagnostics) {
    if (severity === 'not-simulated' && !notes.has(message))
      notes.set(message, { kind: 'unsupported', path, line, message });
  }
  return [...notes.values()];
}
