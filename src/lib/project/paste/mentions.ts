// Which layouts and menus an app's Java names, and which ids it expects in each.
import type { ProjectFiles } from '../../device/files';
import { codeOf, javaSources } from '../java-files';

export interface ExpectedId {
  readonly id: string;
  /** The class of the view, if the code shows it. */
  readonly viewClass?: string;
}

export type DocumentType = 'layout' | 'menu';

const MENTION = /(?<![\w.])R\.(layout|menu|id)\.(\w+)/g;
const MENU_USE = /(case|==|findItem\s*\()\s*$/;
const LOOK_BACK = 200;

/** By the layout's or the menu's name. An id belongs to the one that its file named last before it, or else first. */
export function expectedIds(files: ProjectFiles, type: DocumentType): Map<string, ExpectedId[]> {
  const expected = new Map<string, ExpectedId[]>();
  for (const { text } of javaSources(files)) {
    const code = codeOf(text);
    const mentions = [...code.matchAll(MENTION)];
    let current = mentions.find(([, kind]) => kind === type)?.[2];
    for (const { 1: kind, 2: name, index } of mentions) {
      if (kind === type) current = name;
      if (current === undefined) break;
      const ids = expected.get(current) ?? [];
      expected.set(current, ids);
      const before = code.slice(Math.max(index - LOOK_BACK, 0), index);
      const belongs = kind === 'id' && MENU_USE.test(before) === (type === 'menu');
      if (belongs && !ids.some(({ id }) => id === name)) ids.push({ id: name, viewClass: viewClassOf(before, code) });
    }
  }
  return expected;
}

/** From a cast, or from the declaration of the variable that `findViewById` is assigned to. */
function viewClassOf(before: string, code: string): string | undefined {
  const statement = /[^;{}]*$/.exec(before)![0];
  const cast = /\(([A-Z]\w*)\)\s*[\w.()]*findViewById\(\s*$/.exec(statement)?.[1];
  const variable = /(\w+)\s*=\s*[\w.()]*findViewById\(\s*$/.exec(statement)?.[1];
  if (cast || !variable) return cast;
  const declaration = new RegExp(String.raw`\b([A-Z]\w*)\s+(?:\w+\s*,\s*)*${variable}\b`);
  return (declaration.exec(statement) ?? declaration.exec(code))?.[1];
}
