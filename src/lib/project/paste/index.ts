// Puts code from a blog into the right files of a project.
import type { ProjectFiles } from '../../device/files';
import type { Engine } from '../../device/worker/protocol';
import { withImport } from '../imports';
import { JAVA_PATH } from '../java-files';
import { checkCount, checkSize, LIMITS } from '../limits';
import { textAt } from '../project';
import { Refusal, refusedBy, type Refused } from '../refusal';
import { cleanPaste } from './clean';
import { Edits, type Placement } from './edits';
import { placeJava } from './place-java';
import { placeXml } from './place-xml';
import { sectionsOf } from './sections';

export type { Placement } from './edits';
export { findMissing, type Created, type Missing } from './missing';

export interface Pasted {
  readonly kind: 'pasted';
  readonly files: ProjectFiles;
  readonly placements: readonly Placement[];
}

/** An import can show that more are missing: a superclass brings its member classes. */
const IMPORT_ROUNDS = 3;

/** `openPath` is the file in the editor, which is where a bare method or view goes if nothing says otherwise. */
export function pasteCode(files: ProjectFiles, text: string, openPath?: string): Pasted | Refused {
  try {
    checkSize('The pasted text', text.length, LIMITS.pastedLength);
    const sections = sectionsOf(cleanPaste(text));
    if (sections.length === 0) throw new Refusal('no-app', 'There is no Java or XML in this text.');
    const edits = new Edits(files);
    // The Java goes first, because it tells which layout is which.
    const java = sections.filter(({ language }) => language === 'java').map((section) => section.text);
    placeJava(java, edits, openPath);
    for (const section of sections.filter(({ language }) => language === 'xml')) placeXml(section, edits, openPath);
    if (edits.placements.length === 0)
      throw new Refusal('no-app', 'There is no class, member or resource in this text.');
    checkCount(Object.keys(edits.files).length, LIMITS.projectFiles);
    return { kind: 'pasted', files: edits.files, placements: edits.placements };
  } catch (caught) {
    return refusedBy(caught);
  }
}

/** Gives each pasted Java file the likeliest import for each name that lacks one. A page passes its worker's engine. */
export async function addImports(pasted: Pasted, engine: Pick<Engine, 'missingImports'>): Promise<Pasted> {
  let { files } = pasted;
  for (const { path } of pasted.placements.filter((placement) => JAVA_PATH.test(placement.path))) {
    for (let round = 0; round < IMPORT_ROUNDS; round++) {
      const missing = await engine.missingImports(files, path);
      if (missing.length === 0) break;
      const likeliest = missing.map(({ candidates }) => candidates[0]);
      files = { ...files, [path]: likeliest.reduce(withImport, textAt(files, path)!) };
    }
  }
  return { ...pasted, files };
}
