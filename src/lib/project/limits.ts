// How much a project may hold. docs/limits.md lists these.
import { MOST_BYTES_IN_A_SOURCE, SOURCE_PATH } from '../device/source-limits';
import { imageSize } from '../resources/read/image-size';
import { Refusal } from './refusal';

const MEGABYTE = 1_000_000;
const MEGAPIXEL = 1_000_000;

export const LIMITS = {
  zipBytes: 300 * MEGABYTE,
  /** Build output and all else that is skipped count here. */
  listedFiles: 60_000,
  projectFiles: 3_000,
  projectBytes: 60 * MEGABYTE,
  sourceBytes: MOST_BYTES_IN_A_SOURCE,
  fileBytes: 20 * MEGABYTE,
  picturePixels: 50 * MEGAPIXEL,
  pathLength: 1_000,
  /** Every browser opens an address of this length. */
  linkLength: 60_000,
  linkBytes: 4 * MEGABYTE,
  pastedLength: 0.1 * MEGABYTE,
} as const;

export { SOURCE_PATH };

export interface SizedFile {
  readonly path: string;
  readonly size: number;
}

export function checkCount(count: number, most: number): void {
  if (count <= most) return;
  throw new Refusal('too-many-files', `There are ${spelled(count)} files here. ListLab takes ${spelled(most)}.`);
}

export function checkSize(subject: string, bytes: number, most: number): void {
  if (bytes <= most) return;
  const size = spelled(Math.ceil((bytes / MEGABYTE) * 10) / 10);
  throw new Refusal('too-large', `${subject} is ${size} MB. ListLab takes ${most / MEGABYTE} MB.`);
}

/** By their paths in the project. It needs only sizes, so nothing has to be unpacked first. */
export function checkSizes(files: readonly SizedFile[]): void {
  checkCount(files.length, LIMITS.projectFiles);
  for (const { path, size } of files) {
    checkSize(path, size, SOURCE_PATH.test(path) ? LIMITS.sourceBytes : LIMITS.fileBytes);
  }
  const total = files.reduce((sum, { size }) => sum + size, 0);
  checkSize('Unpacked, the project', total, LIMITS.projectBytes);
}

/** A small file can hold a picture that fills a browser's memory when it is drawn. */
export function checkPicture(path: string, bytes: Uint8Array): void {
  const size = imageSize(bytes);
  if (!size || size.width * size.height <= LIMITS.picturePixels) return;
  throw new Refusal(
    'too-large',
    `${path} is ${spelled(size.width)} × ${spelled(size.height)} pixels. ` +
      `ListLab takes ${LIMITS.picturePixels / MEGAPIXEL} million. Scale the picture down.`,
  );
}

/** Whether a path stays inside its folder on every system. */
export function isSafePath(path: string): boolean {
  const isPlain = path.length <= LIMITS.pathLength && !/^[a-z]:|[\\\p{Cc}]/iu.test(path);
  return isPlain && path.split('/').every((part) => !['', '.', '..', '__proto__'].includes(part));
}

export function checkPath(path: string): void {
  if (isSafePath(path)) return;
  throw new Refusal('unsafe-path', `The path ${JSON.stringify(path.slice(0, 200))} does not lie inside the project.`);
}

function spelled(count: number): string {
  return count.toLocaleString('en-US');
}
