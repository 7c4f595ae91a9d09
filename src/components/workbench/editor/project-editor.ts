import { isolateHistory } from '@codemirror/commands';
import { setDiagnostics } from '@codemirror/lint';
import { Annotation, EditorState, type ChangeSpec, type StateEffect } from '@codemirror/state';
import { EditorView, tooltips } from '@codemirror/view';
import type { Diagnostic } from '../../../lib/diagnostics/diagnostic';
import type { MissingImport } from '../use-missing-imports';
import { extensionsFor, type EditorHost } from './extensions';
import { foldImports } from './fold-imports';
import { underlineFor } from './underlines';

/** Marks a change that the workbench made, which it need not be told about. */
const fromOutside = Annotation.define<boolean>();

/** One CodeMirror view that shows one file at a time. Each file keeps its history, selection and scroll position. */
export class ProjectEditor {
  private readonly view: EditorView;
  private readonly putAside = new Map<string, { state: EditorState; scroll: StateEffect<unknown> }>();
  private readonly resizes = new ResizeObserver(() => this.keepCursorInView());
  private path = '';

  constructor(
    parent: HTMLElement,
    private readonly host: EditorHost,
  ) {
    this.view = new EditorView({ parent });
    this.resizes.observe(this.view.scrollDOM);
  }

  show(path: string, text: string): void {
    if (path !== this.path) this.open(path, text);
    const shown = this.view.state.doc.toString();
    if (shown === text) return;
    this.view.dispatch({
      changes: smallestChange(shown, text),
      annotations: [fromOutside.of(true), isolateHistory.of('full')],
    });
    foldImports(this.view);
  }

  underline(diagnostics: readonly Diagnostic[], missingImports: readonly MissingImport[]): void {
    const { state } = this.view;
    const imports = missingImports.filter(({ path }) => path === this.path);
    const underlines = diagnostics
      .filter(({ path }) => path === this.path)
      .map((diagnostic) => underlineFor(diagnostic, state.doc, imports));
    this.view.dispatch(setDiagnostics(state, underlines));
  }

  reveal(lineNumber: number, focus: boolean): void {
    const { doc } = this.view.state;
    const line = doc.line(Math.min(Math.max(lineNumber, 1), doc.lines));
    const anchor = line.from + line.text.search(/\S|$/);
    this.view.dispatch({ selection: { anchor } });
    // Scrolls the editor alone: CodeMirror's own scrollIntoView would move the page as well.
    this.view.requestMeasure({
      read: (view) => view.lineBlockAt(anchor).top - view.scrollDOM.clientHeight / 3,
      write: (top, view) => view.scrollDOM.scrollTo({ top, left: 0 }),
    });
    if (focus) this.view.focus();
  }

  destroy(): void {
    this.resizes.disconnect();
    this.view.destroy();
  }

  /** The console grows when there is an error, and must not cover the line that has just been typed. */
  private keepCursorInView(): void {
    const { view } = this;
    if (!view.hasFocus) return;
    const wantedBottom = view.lineBlockAt(view.state.selection.main.head).bottom + 2 * view.defaultLineHeight;
    view.scrollDOM.scrollTop = Math.max(view.scrollDOM.scrollTop, wantedBottom - view.scrollDOM.clientHeight);
  }

  private open(path: string, text: string): void {
    this.putAside.set(this.path, { state: this.view.state, scroll: this.view.scrollSnapshot() });
    this.path = path;
    const earlier = this.putAside.get(path);
    this.view.setState(earlier?.state ?? this.createState(path, text));
    if (earlier) {
      this.view.dispatch({ effects: earlier.scroll });
    } else {
      this.view.scrollDOM.scrollTo(0, 0);
      foldImports(this.view);
    }
  }

  private createState(path: string, text: string): EditorState {
    const reportEdits = EditorView.updateListener.of(({ docChanged, transactions, state }) => {
      const isOwn = transactions.some((transaction) => !transaction.annotation(fromOutside));
      if (docChanged && isOwn) this.host.onEdit(path, state.doc.toString());
    });
    // Outside the code pane, which clips its content, but inside what goes full screen.
    const popUps = tooltips({ parent: this.view.dom.closest<HTMLElement>('.workbench-stage') ?? document.body });
    return EditorState.create({ doc: text, extensions: [extensionsFor(path, this.host), popUps, reportEdits] });
  }
}

/** Leaves the common start and end alone, so that the cursor and the folds there stay. */
function smallestChange(before: string, after: string): ChangeSpec {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  let end = 0;
  while (end < shorter - start && before.at(-end - 1) === after.at(-end - 1)) end++;
  return { from: start, to: before.length - end, insert: after.slice(start, after.length - end) };
}
