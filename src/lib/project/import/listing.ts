// The files that were handed over, none of which has been read yet.
import { checkCount, checkPath, checkSize, LIMITS } from '../limits';
import { Refusal } from '../refusal';
import { decodeText } from '../text/decode';

/** A file of a folder or a zip. It is read only if the project needs it. */
export interface OfferedFile {
  readonly path: string;
  readonly size: number;
  readonly read: () => Uint8Array | Promise<Uint8Array>;
}

/** What operating systems and editors leave in any folder. */
const LITTER = /(^|\/)(__MACOSX\/|(\._[^/]*|\.DS_Store|Thumbs\.db|desktop\.ini|Icon\r|[^/]*~)$)/i;

export class Listing {
  readonly files: readonly OfferedFile[];
  private readonly byPath: ReadonlyMap<string, OfferedFile>;

  constructor(offered: readonly OfferedFile[]) {
    checkCount(offered.length, LIMITS.listedFiles);
    const files = offered
      .map((file) => ({ path: plainPath(file.path), size: file.size, read: () => readOrRefuse(file) }))
      .filter(({ path }) => path !== '' && !path.endsWith('/') && !LITTER.test(path))
      .sort((first, second) => (first.path < second.path ? -1 : 1));
    for (const { path } of files) checkPath(path);
    this.byPath = new Map(files.map((file) => [file.path, file]));
    this.files = [...this.byPath.values()];
  }

  has(path: string): boolean {
    return this.byPath.has(path);
  }

  fileAt(path: string): OfferedFile | undefined {
    return this.byPath.get(path);
  }

  /** Empty if there is no such file, or it is not text. */
  async textOf(path: string): Promise<string> {
    const file = this.byPath.get(path);
    if (!file) return '';
    checkSize(path, file.size, LIMITS.sourceBytes);
    return decodeText(await file.read())?.text ?? '';
  }
}

/** Windows writes backslashes, and macOS writes an accent apart from its letter. */
function plainPath(path: string): string {
  return path
    .replaceAll('\\', '/')
    .replace(/^(\.\/)+/, '')
    .normalize();
}

async function readOrRefuse(file: OfferedFile): Promise<Uint8Array> {
  try {
    return await file.read();
  } catch (caught) {
    throw caught instanceof Refusal ? caught : new Refusal('damaged', `${file.path} could not be read.`);
  }
}
