import { textOf, type CodeLine } from './lines';

/**
 * The lines from the one that contains `from` to the next that contains `to`.
 * Without `to` it ends where the brackets opened in it are closed, so a statement or a method comes whole.
 */
export function excerpt(lines: readonly CodeLine[], from: string, to?: string): CodeLine[] {
  const texts = lines.map(textOf);
  const matches = texts.flatMap((text, index) => (text.includes(from) ? [index] : []));
  if (matches.length === 0) throw new Error(`no line contains "${from}". Set from= to text that is in the file.`);
  if (matches.length > 1) throw new Error(`${matches.length} lines contain "${from}". Make from= longer.`);
  const [first] = matches;
  const last = to ? texts.findIndex((text, index) => index >= first && text.includes(to)) : endOfBlock(lines, first);
  if (last < 0) throw new Error(`no line after "${from}" contains "${to}". Set to= to text that follows it.`);
  return lines.slice(first, last + 1);
}

function endOfBlock(lines: readonly CodeLine[], first: number): number {
  let depth = 0;
  for (let index = first; index < lines.length; index++) {
    const code = lines[index].tokens
      .filter(({ className }) => className !== 'code-string' && className !== 'code-comment')
      .map(({ text }) => text)
      .join('');
    depth += (code.match(/[({]/g)?.length ?? 0) - (code.match(/[)}]/g)?.length ?? 0);
    if (depth <= 0 && /[;}>]\s*$/.test(code)) return index;
  }
  return lines.length - 1;
}
