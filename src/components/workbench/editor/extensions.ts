import { acceptCompletion, autocompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { java } from '@codemirror/lang-java';
import { xml } from '@codemirror/lang-xml';
import { bracketMatching, foldKeymap, indentOnInput, indentUnit, syntaxHighlighting } from '@codemirror/language';
import { lintKeymap } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import type { Extension } from '@codemirror/state';
import { EditorView, highlightActiveLine, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { baseName } from '../../../lib/diagnostics/source-file';
import type { ProjectFiles } from '../../../lib/device/files';
import { codeHighlighter } from '../../code/highlighter';
import { importFolding } from './fold-imports';
import { javaCompletion, javaHover } from './java-assistance';

/** What an editor needs from its workbench. */
export interface EditorHost {
  files(): ProjectFiles;
  onEdit(path: string, text: string): void;
  addImports(): void;
}

export function extensionsFor(path: string, host: EditorHost): Extension {
  return [
    path.endsWith('.java') ? javaSupport(path, host) : [xml(), autocompletion()],
    lineNumbers(),
    history(),
    highlightActiveLine(),
    highlightSpecialChars(),
    syntaxHighlighting(codeHighlighter),
    indentUnit.of('    '),
    indentOnInput(),
    bracketMatching(),
    closeBrackets(),
    keymap.of([
      { key: 'Tab', run: acceptCompletion },
      indentWithTab,
      ...closeBracketsKeymap,
      ...defaultKeymap,
      ...historyKeymap,
      ...searchKeymap,
      ...foldKeymap,
      ...lintKeymap,
    ]),
    EditorView.contentAttributes.of({
      'aria-label': baseName(path),
      'aria-description': 'Press Escape and then Tab to leave the editor.',
      tabindex: '0',
    }),
  ];
}

function javaSupport(path: string, host: EditorHost): Extension {
  function addImports(): boolean {
    host.addImports();
    return true;
  }
  return [
    java(),
    importFolding,
    autocompletion({ override: [javaCompletion(path, host.files)] }),
    javaHover(path, host.files),
    keymap.of([{ key: 'Alt-Enter', run: addImports }]),
  ];
}
