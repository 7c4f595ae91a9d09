// A project in the fragment of a link. docs/stored-formats.md describes the format.
import { deflateSync } from 'fflate';
import * as z from 'zod/mini';
import type { RecordedInput } from '../../device/xray/input-record';
import { checkPath, checkPicture, checkSize, checkSizes, LIMITS, SOURCE_PATH } from '../limits';
import type { Project } from '../project';
import { Refusal, refusedBy, type Refused } from '../refusal';
import { crc32, inflateExactly } from '../zip/inflate';
import { fromBase64, toBase64 } from './base64';
import { inputsSchema } from './input-schema';

export interface Shared extends Project {
  readonly openPath?: string;
  readonly inputs?: readonly RecordedInput[];
}

export type LinkResult =
  /** With its `#`. */
  | { readonly kind: 'link'; readonly fragment: string }
  /** Offer the project as a file instead, or a link without the input. */
  | { readonly kind: 'too-long' }
  | Refused;

export type OpenedLink = { readonly kind: 'shared'; readonly shared: Shared } | { readonly kind: 'none' } | Refused;

const VERSION = 1;
const PREFIX = '#project=';
/** The unpacked size and then the checksum, each of four bytes. */
const HEADER = { size: 0, crc: 4, length: 8 };

const payloadSchema = z.strictObject({
  name: z.string(),
  texts: z.array(z.tuple([z.string(), z.string()])),
  binaries: z.array(z.tuple([z.string(), z.string()])),
  openPath: z.optional(z.string()),
  inputs: z.optional(inputsSchema),
});

export function createLink({ name, files, openPath, inputs }: Shared): LinkResult {
  const entries = Object.entries(files);
  if (entries.reduce((sum, [, content]) => sum + content.length, 0) > LIMITS.linkBytes) return { kind: 'too-long' };
  if (inputs && !inputsSchema.safeParse(inputs).success) {
    return {
      kind: 'refused',
      reason: 'too-large',
      message: 'This run is too long to share. Share it without its steps.',
    };
  }
  const texts = entries.filter(([, content]) => typeof content === 'string');
  const binaries = entries.flatMap(([path, content]) =>
    typeof content === 'string' ? [] : [[path, toBase64(content)]],
  );
  const payload = new TextEncoder().encode(JSON.stringify({ name, texts, binaries, openPath, inputs }));
  const fragment = `${PREFIX}${VERSION}.${toBase64(pack(payload))}`;
  if (fragment.length > LIMITS.linkLength || payload.length > LIMITS.linkBytes) return { kind: 'too-long' };
  // No link is given out that would be refused when it is opened.
  const opened = openLink(fragment);
  return opened.kind === 'refused' ? opened : { kind: 'link', fragment };
}

/** Takes `location.hash`. A fragment that is not a project's, such as a heading's, gives `none`. */
export function openLink(fragment: string): OpenedLink {
  if (!fragment.startsWith(PREFIX)) return { kind: 'none' };
  try {
    return { kind: 'shared', shared: sharedIn(unpack(dataOf(fragment))) };
  } catch (caught) {
    return refusedBy(caught);
  }
}

function pack(payload: Uint8Array): Uint8Array {
  const deflated = deflateSync(payload, { level: 9 });
  const packed = new Uint8Array(HEADER.length + deflated.length);
  const header = new DataView(packed.buffer);
  header.setUint32(HEADER.size, payload.length);
  header.setUint32(HEADER.crc, crc32(payload));
  packed.set(deflated, HEADER.length);
  return packed;
}

/** Mail programs break a long link into lines, and the sentence round it may add its full stop. */
function dataOf(fragment: string): Uint8Array {
  checkSize('The link', fragment.length, LIMITS.linkBytes);
  const cleaned = fragment.slice(PREFIX.length).replace(/\s|%(20|0A|0D)/gi, '');
  const [, version, data = ''] = /^(\d+)\.([\w-]*)[.,;)>]{0,3}$/.exec(cleaned) ?? /^(\d+)\./.exec(cleaned) ?? [];
  if (Number(version) > VERSION) {
    throw new Refusal('later-version', 'A later version of ListLab made this link. Reload the page, and try it again.');
  }
  const bytes = Number(version) === VERSION && fromBase64(data);
  if (!bytes || bytes.length < HEADER.length) throw damaged();
  return bytes;
}

function unpack(packed: Uint8Array): unknown {
  const header = new DataView(packed.buffer);
  const size = header.getUint32(HEADER.size);
  const payload = size <= LIMITS.linkBytes && inflateExactly(packed.subarray(HEADER.length), size);
  if (!payload || crc32(payload) !== header.getUint32(HEADER.crc)) throw damaged();
  try {
    return JSON.parse(new TextDecoder().decode(payload));
  } catch {
    throw damaged();
  }
}

function sharedIn(payload: unknown): Shared {
  const { data } = payloadSchema.safeParse(payload);
  if (!data) throw damaged();
  const { name, texts, binaries, openPath, inputs } = data;
  const entries = [...texts, ...binaries.map(([path, text]) => [path, binaryOf(path, text)] as const)];
  entries.forEach(([path]) => checkPath(path));
  checkSizes(entries.map(([path, content]) => ({ path, size: content.length })));
  const files = Object.fromEntries<string | Uint8Array>(entries);
  const canOpen = openPath !== undefined && Object.hasOwn(files, openPath);
  return { name, files, openPath: canOpen ? openPath : undefined, inputs };
}

function binaryOf(path: string, text: string): Uint8Array {
  const bytes = fromBase64(text);
  if (!bytes || SOURCE_PATH.test(path)) throw damaged();
  checkPicture(path, bytes);
  return bytes;
}

function damaged(): Refusal {
  return new Refusal('damaged', 'This link is damaged or cut short. Ask for it again, or for the project as a zip.');
}
