// Completion and hover, answered by the compiler in the worker.
import {
  insertCompletionText,
  type Completion as Option,
  type CompletionContext,
  type CompletionSource,
} from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import type { EditorState, Extension } from '@codemirror/state';
import { hoverTooltip, type EditorView } from '@codemirror/view';
import type { ProjectFiles } from '../../../lib/device/files';
import type { Cursor } from '../../../lib/device/worker/protocol';
import type { Completion, Hover } from '../../../lib/java/service/answers';
import { importInsertion } from '../../../lib/project/imports';
import { callEngine } from '../engine-client';
import { areImportsFolded, foldImports } from './fold-imports';

const PROSE_NODES = /Comment|StringLiteral|TextBlock|CharacterLiteral/;

const ICONS: Partial<Record<Completion['kind'], string>> = { field: 'property', package: 'namespace' };

/** What is near at hand ranks above what would need an import. */
const BOOSTS: Partial<Record<Completion['kind'], number>> = { variable: 3, field: 2, method: 1 };

export function javaCompletion(path: string, files: () => ProjectFiles): CompletionSource {
  return async (context) => {
    if (!wantsCompletion(context)) return null;
    const cursor = cursorAt(context.state, context.pos, path, files());
    const answer = await callEngine((engine) => engine.complete(cursor)).catch(() => null);
    return answer && { from: answer.from, options: answer.options.map(toOption), validFor: /^[\w$]*$/ };
  };
}

export function javaHover(path: string, files: () => ProjectFiles): Extension {
  return hoverTooltip(async (view, offset) => {
    const cursor = cursorAt(view.state, offset, path, files());
    const hover = await callEngine((engine) => engine.hover(cursor)).catch(() => null);
    return hover && { pos: hover.start, end: hover.end, above: true, create: () => ({ dom: hoverCard(hover) }) };
  });
}

export function insertImport(view: EditorView, className: string): void {
  const insertion = importInsertion(view.state.doc.toString(), className);
  if (!insertion) return;
  const wasFolded = areImportsFolded(view);
  view.dispatch({ changes: { from: insertion.at, insert: insertion.text }, userEvent: 'input.complete' });
  if (wasFolded) foldImports(view);
}

function wantsCompletion(context: CompletionContext): boolean {
  if (PROSE_NODES.test(syntaxTree(context.state).resolveInner(context.pos, -1).name)) return false;
  if (context.explicit) return true;
  const isNumber = context.matchBefore(/(?<![\w$])\d[\w.]*/) !== null;
  return !isNumber && context.matchBefore(/[\w$.]|::/) !== null;
}

function cursorAt(state: EditorState, offset: number, path: string, files: ProjectFiles): Cursor {
  return { files: { ...files, [path]: state.doc.toString() }, path, offset };
}

function toOption({ label, kind, detail, parameters, needsImport }: Completion): Option {
  return {
    label,
    detail,
    type: ICONS[kind] ?? kind,
    boost: needsImport ? -1 : BOOSTS[kind],
    apply(view, _option, from, to) {
      const addsBrackets = parameters !== undefined && view.state.sliceDoc(to, to + 1) !== '(';
      view.dispatch(insertCompletionText(view.state, addsBrackets ? `${label}()` : label, from, to));
      if (addsBrackets && parameters.length > 0) view.dispatch({ selection: { anchor: from + label.length + 1 } });
      if (needsImport) insertImport(view, needsImport);
    },
  };
}

function hoverCard({ signature, owner }: Hover): HTMLElement {
  const card = document.createElement('div');
  card.className = 'hover-card';
  if (owner) card.appendChild(document.createElement('small')).textContent = owner;
  card.appendChild(document.createElement('code')).textContent = signature;
  return card;
}
