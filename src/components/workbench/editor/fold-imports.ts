import { codeFolding, foldedRanges, foldEffect, unfoldEffect } from '@codemirror/language';
import type { StateEffect } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { importBlock } from '../../../lib/project/imports';

export const importFolding = codeFolding({ placeholderText: '…' });

/** Shows the imports as `import …`, as Android Studio does. A click opens them. */
export function foldImports(view: EditorView): void {
  const block = importBlock(view.state.doc.toString());
  if (!block) return;
  const effects: StateEffect<unknown>[] = [];
  foldedRanges(view.state).between(block.start, block.end, (from, to) => {
    effects.push(unfoldEffect.of({ from, to }));
  });
  effects.push(foldEffect.of({ from: block.start + 'import '.length, to: block.end }));
  view.dispatch({ effects });
}

export function areImportsFolded(view: EditorView): boolean {
  return foldedRanges(view.state).size > 0;
}
