// Case files and steps files, as people save them.
import { parseCase, type Case } from '../device/case/case-file';
import type { Note } from './project';
import { refusedBy, type Refused } from './refusal';
import { readText } from './text/read-source';
import { straightenSteps } from './text/typography';

export interface Read<Value> {
  readonly kind: 'read';
  readonly value: Value;
  readonly notes: readonly Note[];
}

/** A part's heading with stray spaces in it or round it. */
const LOOSE_HEADING = /^--[^\S\n]+(steps|transcript|\S(?:.*\S)?\.\w+)[^\S\n]+--[^\S\n]*$/gm;

/** Its Java and XML are not repaired, because a case may record what javac says of a curly quote. */
export function readCase(path: string, bytes: Uint8Array): Read<Case> | Refused {
  return readWith(path, bytes, (text) => {
    const parsed = parseCase(`${text.replace(LOOSE_HEADING, '-- $1 --')}${text.endsWith('\n') ? '' : '\n'}`);
    return { ...parsed, steps: straightenSteps(parsed.steps) };
  });
}

export function readSteps(path: string, bytes: Uint8Array): Read<string> | Refused {
  return readWith(path, bytes, straightenSteps);
}

function readWith<Value>(path: string, bytes: Uint8Array, parse: (text: string) => Value): Read<Value> | Refused {
  try {
    const { text, notes } = readText(path, bytes);
    return { kind: 'read', value: parse(text), notes };
  } catch (caught) {
    return refusedBy(caught);
  }
}
