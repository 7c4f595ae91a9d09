import { SourceFile } from '../../lib/diagnostics/source-file';
import { importBlock } from '../../lib/project/imports';

export interface Token {
  readonly text: string;
  readonly className: string;
}

export interface CodeLine {
  readonly number: number;
  readonly tokens: readonly Token[];
  readonly change?: 'added' | 'removed' | 'skipped';
}

const FOLDED_IMPORTS: readonly Token[] = [
  { text: 'import ', className: 'code-keyword' },
  { text: '…', className: 'code-fold' },
];

export function textOf({ tokens }: CodeLine): string {
  return tokens.map(({ text }) => text).join('');
}

/** As the editor first shows a file. */
export function withFoldedImports(lines: readonly CodeLine[], text: string): readonly CodeLine[] {
  const block = importBlock(text);
  if (!block) return lines;
  const file = new SourceFile('', text);
  const number = file.lineAt(block.start);
  return [...lines.slice(0, number - 1), { number, tokens: FOLDED_IMPORTS }, ...lines.slice(file.lineAt(block.end))];
}

/** Removes the indentation that all the lines share. */
export function dedented(lines: readonly CodeLine[]): CodeLine[] {
  const indents = lines.map((line) => textOf(line).search(/\S/)).filter((indent) => indent >= 0);
  const shared = Math.min(...indents);
  return lines.map((line) => ({
    ...line,
    tokens: line.tokens.map((token, index) => (index === 0 ? { ...token, text: token.text.slice(shared) } : token)),
  }));
}
