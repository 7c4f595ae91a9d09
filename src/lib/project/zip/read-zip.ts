// Lists a zip from its directory, so that only the files that are wanted are ever unpacked.
import { checkCount, checkSize, LIMITS } from '../limits';
import { Refusal } from '../refusal';
import { crc32, inflateExactly } from './inflate';

export interface ZipEntry {
  readonly path: string;
  readonly size: number;
  readonly read: () => Uint8Array;
}

// Each record's signature, its fixed length, and the offsets of its fields.
const END = { signature: 0x06054b50, length: 22, count: 10, directory: 16 };
const LOCATOR_64 = { signature: 0x07064b50, length: 20, end: 8 };
const END_64 = { count: 32, directory: 48 };
const LOCAL = { length: 30, nameLength: 26, extraLength: 28 };
const CENTRAL = {
  signature: 0x02014b50,
  length: 46,
  flags: 8,
  method: 10,
  crc: 16,
  packedSize: 20,
  size: 24,
  nameLength: 28,
  extraLength: 30,
  commentLength: 32,
  local: 42,
};

const LONGEST_COMMENT = 0xffff;
const EXTRA_HEADER_LENGTH = 4;
const EXTRA_64 = 1;
/** In place of a number that is in the 64-bit extra field. */
const SEE_EXTRA = 0xffffffff;
const ENCRYPTED = 1;
const STORED = 0;
const DEFLATED = 8;

export function readZip(bytes: Uint8Array): ZipEntry[] {
  checkSize('The zip', bytes.length, LIMITS.zipBytes);
  return withinBounds(() => new ZipReader(bytes).entries());
}

class ZipReader {
  private readonly view: DataView;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  entries(): ZipEntry[] {
    const { count, start } = this.directory();
    checkCount(count, LIMITS.listedFiles);
    const entries: ZipEntry[] = [];
    for (let record = start; entries.length < count; record = this.recordAfter(record)) {
      if (this.uint32(record) !== CENTRAL.signature) throw damaged();
      entries.push(this.entryAt(record));
    }
    return entries;
  }

  private directory(): { count: number; start: number } {
    const end = this.findEnd();
    const locator = end - LOCATOR_64.length;
    if (locator < 0 || this.uint32(locator) !== LOCATOR_64.signature) {
      return { count: this.uint16(end + END.count), start: this.uint32(end + END.directory) };
    }
    const end64 = this.uint64(locator + LOCATOR_64.end);
    return { count: this.uint64(end64 + END_64.count), start: this.uint64(end64 + END_64.directory) };
  }

  private findEnd(): number {
    const last = this.bytes.length - END.length;
    for (let offset = last; offset >= Math.max(last - LONGEST_COMMENT, 0); offset--) {
      if (this.uint32(offset) === END.signature) return offset;
    }
    if (String.fromCharCode(...this.bytes.subarray(0, 2)) === 'PK') throw damaged();
    throw new Refusal('damaged', 'This is not a zip file. Unpack it yourself, and import the folder.');
  }

  private recordAfter(record: number): number {
    const lengths = [CENTRAL.nameLength, CENTRAL.extraLength, CENTRAL.commentLength];
    return lengths.reduce((offset, field) => offset + this.uint16(record + field), record + CENTRAL.length);
  }

  private entryAt(record: number): ZipEntry {
    const nameStart = record + CENTRAL.length;
    const nameEnd = nameStart + this.uint16(record + CENTRAL.nameLength);
    const path = decodeName(this.bytes.subarray(nameStart, nameEnd));
    const wide = this.wideNumbers(nameEnd, nameEnd + this.uint16(record + CENTRAL.extraLength));
    const [size, packedSize, local] = [CENTRAL.size, CENTRAL.packedSize, CENTRAL.local]
      .map((field) => this.uint32(record + field))
      .map((value) => (value === SEE_EXTRA ? (wide.shift() ?? value) : value));
    const read = (): Uint8Array => this.unpack(record, path, this.packedAt(local, packedSize), size);
    return { path, size, read: () => withinBounds(read) };
  }

  private wideNumbers(start: number, end: number): number[] {
    for (let field = start; field + EXTRA_HEADER_LENGTH <= end;) {
      const data = field + EXTRA_HEADER_LENGTH;
      const length = this.uint16(field + 2);
      if (this.uint16(field) === EXTRA_64) {
        return [0, 8, 16].filter((offset) => offset < length).map((offset) => this.uint64(data + offset));
      }
      field = data + length;
    }
    return [];
  }

  private packedAt(local: number, length: number): Uint8Array {
    const start = local + LOCAL.length + this.uint16(local + LOCAL.nameLength) + this.uint16(local + LOCAL.extraLength);
    return this.bytes.subarray(start, start + length);
  }

  private unpack(record: number, path: string, packed: Uint8Array, size: number): Uint8Array {
    if (this.uint16(record + CENTRAL.flags) & ENCRYPTED) throw unreadable('has a password');
    const method = this.uint16(record + CENTRAL.method);
    if (method !== STORED && method !== DEFLATED) throw unreadable('is compressed in a way that ListLab cannot read');
    // No packer makes a file this much larger, and reading it all would take time that the size does not tell.
    if (packed.length > 2 * size + LONGEST_COMMENT) throw damaged(path);
    const content = method === STORED ? new Uint8Array(packed) : inflateExactly(packed, size);
    if (content?.length !== size || crc32(content) !== this.uint32(record + CENTRAL.crc)) throw damaged(path);
    return content;
  }

  private uint16(offset: number): number {
    return this.view.getUint16(offset, true);
  }

  private uint32(offset: number): number {
    return this.view.getUint32(offset, true);
  }

  private uint64(offset: number): number {
    return Number(this.view.getBigUint64(offset, true));
  }
}

/** Many packers write UTF-8 without saying so. The rest use a code page that the zip does not name. */
function decodeName(bytes: Uint8Array): string {
  const name = new TextDecoder().decode(bytes);
  return name.includes('\ufffd') ? new TextDecoder('windows-1252').decode(bytes) : name;
}

/** An offset that points outside the file is damage too. */
function withinBounds<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (caught) {
    throw caught instanceof RangeError ? damaged() : caught;
  }
}

function damaged(path?: string): Refusal {
  const fault = path ? `is damaged at ${path}` : 'is damaged or cut short';
  return new Refusal('damaged', `The zip ${fault}. Download it or make it again.`);
}

function unreadable(fault: string): Refusal {
  return new Refusal('damaged', `The zip ${fault}. Unpack it yourself, and import the folder.`);
}
