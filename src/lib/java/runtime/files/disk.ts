// The phone's storage: files and folders by their absolute paths. It lasts for one run.
import { perRun, spendFuel } from '../core/machine';
import { reserveMemory } from '../core/memory';
import { FileNotFoundException, IOException } from '../io/exceptions';

export const ROOT = '/';
const CAPACITY_BYTES = 32 * 1024 * 1024;
/** What an entry takes even when it is empty. */
const BLOCK_BYTES = 4096;

/** Bytes that grow at their end. */
export class Bytes {
  length = 0;
  private room = new Int8Array();

  append(added: Int8Array): void {
    const needed = this.length + added.length;
    if (needed > this.room.length) {
      reserveMemory(needed * 2);
      const larger = new Int8Array(needed * 2);
      larger.set(this.room);
      this.room = larger;
    }
    spendFuel(added.length);
    this.room.set(added, this.length);
    this.length = needed;
  }

  copy(): Int8Array {
    reserveMemory(this.length);
    return this.room.slice(0, this.length);
  }
}

class Disk {
  private readonly entries = new Map<string, Bytes | 'folder'>([[ROOT, 'folder']]);
  private usedBytes = 0;

  isFolder(path: string): boolean {
    return this.entries.get(path) === 'folder';
  }

  fileAt(path: string): Bytes | undefined {
    const entry = this.entries.get(path);
    return entry === 'folder' ? undefined : entry;
  }

  exists(path: string): boolean {
    return this.entries.has(path);
  }

  namesIn(folder: string): string[] {
    spendFuel(this.entries.size);
    return [...this.entries.keys()].filter((path) => path !== ROOT && parentOf(path) === folder).map(nameOf);
  }

  /** Only the system makes folders at the root, where an app may not write. */
  mount(folder: string): string {
    for (let path = folder; path !== ROOT; path = parentOf(path)) this.entries.set(path, 'folder');
    return folder;
  }

  makeFolder(path: string): boolean {
    if (this.exists(path) || this.obstacleTo(path) || this.usedBytes >= CAPACITY_BYTES) return false;
    this.usedBytes += BLOCK_BYTES;
    this.entries.set(path, 'folder');
    return true;
  }

  openToRead(path: string, written = path): Bytes {
    return this.fileAt(path) ?? refuse(written, this.isFolder(path) ? IS_FOLDER : IS_MISSING);
  }

  openToWrite(path: string, appends: boolean, written = path): Bytes {
    const obstacle = this.isFolder(path) ? IS_FOLDER : this.obstacleTo(path);
    if (obstacle) refuse(written, obstacle);
    const existing = this.fileAt(path);
    if (existing && appends) return existing;
    this.remove(path);
    this.claim(BLOCK_BYTES);
    const file = new Bytes();
    this.entries.set(path, file);
    return file;
  }

  claim(bytes: number): void {
    if (this.usedBytes + bytes > CAPACITY_BYTES)
      throw new IOException('write failed: ENOSPC (No space left on device)');
    this.usedBytes += bytes;
  }

  remove(path: string): boolean {
    if (!this.exists(path) || path === ROOT || (this.isFolder(path) && this.namesIn(path).length > 0)) return false;
    this.usedBytes -= BLOCK_BYTES + (this.fileAt(path)?.length ?? 0);
    return this.entries.delete(path);
  }

  moveFile(from: string, to: string): boolean {
    const file = this.fileAt(from);
    if (!file || this.isFolder(to) || this.obstacleTo(to)) return false;
    this.entries.delete(from);
    this.remove(to);
    this.entries.set(to, file);
    return true;
  }

  private obstacleTo(path: string): string | undefined {
    const parent = parentOf(path);
    if (parent === ROOT) return 'EROFS (Read-only file system)';
    return this.isFolder(parent) ? undefined : IS_MISSING;
  }
}

const IS_FOLDER = 'EISDIR (Is a directory)';
const IS_MISSING = 'ENOENT (No such file or directory)';

export const disk = perRun(() => new Disk());

export function parentOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), ROOT.length));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

function refuse(path: string, reason: string): never {
  throw new FileNotFoundException(`${path}: open failed: ${reason}`);
}
