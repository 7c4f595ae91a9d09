import { constant, java, javaClass } from '../core/declare';
import { spendFuel } from '../core/machine';
import { requireNonNull } from '../core/nulls';
import { libraryClass } from '../core/types';
import { arrayOf, type Reference } from '../core/values';
import { comparableWith, compareStrings } from '../lang/comparable';
import { hashCode, JavaObject } from '../lang/object';
import { disk, nameOf, parentOf, ROOT } from './disk';

@javaClass('public class java.io.File implements Serializable, Comparable<File>')
export class File extends JavaObject {
  @constant static readonly separator = '/';

  constructor(private path = '') {
    super();
  }

  static of(file: File | string | null): File {
    return typeof file === 'string' ? new File(tidied(file)) : requireNonNull(file);
  }

  /** Its place on the disk. An app's working folder is the root. */
  get location(): string {
    const names: string[] = [];
    spendFuel(this.path.length);
    for (const name of this.path.split('/')) {
      if (name === '..') names.pop();
      else if (name !== '' && name !== '.') names.push(name);
    }
    return ROOT + names.join('/');
  }

  @java('public File(String path)')
  init(path: string | null): void {
    this.path = tidied(requireNonNull(path));
  }

  @java('public File(String parent, String child)')
  @java('public File(File parent, String child)')
  initInFolder(parent: File | string | null, child: string | null): void {
    this.init(parent === null ? child : `${File.of(parent).path}/${requireNonNull(child)}`);
  }

  @java('public String getName()')
  getName(): string {
    return nameOf(this.path);
  }

  @java('public String getPath()')
  getPath(): string {
    return this.path;
  }

  @java('public String getAbsolutePath()')
  getAbsolutePath(): string {
    return this.path.startsWith(ROOT) ? this.path : ROOT + this.path;
  }

  @java('public String getParent()')
  getParent(): string | null {
    return this.path.includes('/') && this.path !== ROOT ? parentOf(this.path) : null;
  }

  @java('public File getParentFile()')
  getParentFile(): File | null {
    const parent = this.getParent();
    return parent === null ? null : new File(parent);
  }

  @java('public boolean exists()')
  @java('public boolean canRead()')
  exists(): boolean {
    return disk().exists(this.location);
  }

  @java('public boolean isDirectory()')
  isDirectory(): boolean {
    return disk().isFolder(this.location);
  }

  @java('public boolean isFile()')
  isFile(): boolean {
    return disk().fileAt(this.location) !== undefined;
  }

  @java('public long length()')
  length(): bigint {
    return BigInt(disk().fileAt(this.location)?.length ?? 0);
  }

  @java('public boolean createNewFile() throws IOException')
  createNewFile(): boolean {
    if (this.exists()) return false;
    disk().openToWrite(this.location, false, this.path);
    return true;
  }

  @java('public boolean mkdir()')
  mkdir(): boolean {
    return disk().makeFolder(this.location);
  }

  @java('public boolean mkdirs()')
  mkdirs(): boolean {
    if (this.exists()) return false;
    let path = '';
    for (const name of this.location.split('/').slice(1)) {
      path += `/${name}`;
      if (!disk().isFolder(path) && !disk().makeFolder(path)) return false;
    }
    return true;
  }

  @java('public boolean delete()')
  delete(): boolean {
    return disk().remove(this.location);
  }

  @java('public boolean renameTo(File destination)')
  renameTo(destination: File | null): boolean {
    return disk().moveFile(this.location, requireNonNull(destination).location);
  }

  @java('public String[] list()')
  list(): string[] | null {
    return this.isDirectory() ? arrayOf(libraryClass('java.lang.String'), disk().namesIn(this.location)) : null;
  }

  @java('public File[] listFiles()')
  listFiles(): File[] | null {
    const files = this.list()?.map((name) => File.of(`${this.path}/${name}`));
    return files ? arrayOf(File, files) : null;
  }

  @java('public int compareTo(File other)')
  compareTo(other: File | null): number {
    return compareStrings(this.path, comparableWith(this, other).path);
  }

  override equals(other: Reference): boolean {
    return other instanceof File && other.path === this.path;
  }

  override hashCode(): number {
    return hashCode(this.path);
  }

  override toString(): string {
    return this.path;
  }
}

function tidied(path: string): string {
  return path.replace(/\/+/g, '/').replace(/(?<=.)\/$/, '');
}
