// The folders that a context gives an app for its own files.
import { addsTo, constant, java, javaClass } from '../../java/runtime/core/declare';
import { requireNonNull } from '../../java/runtime/core/nulls';
import '../../java/runtime/files';
import { disk } from '../../java/runtime/files/disk';
import { File } from '../../java/runtime/files/file';
import { FileInputStream } from '../../java/runtime/files/file-input';
import { FileOutputStream } from '../../java/runtime/files/output-streams';
import { IllegalArgumentException } from '../../java/runtime/lang/exceptions';
import { JavaObject } from '../../java/runtime/lang/object';
import { Context } from '../content/context';
import { Uri } from '../net/uri';

const SHARED_STORAGE = '/storage/emulated/0';

@addsTo(Context)
export abstract class FilesContext extends Context {
  @constant static readonly MODE_APPEND = 0x8000;

  @java('public File getFilesDir()')
  getFilesDir(): File {
    return privateFolder(this, 'files');
  }

  @java('public File getCacheDir()')
  getCacheDir(): File {
    return privateFolder(this, 'cache');
  }

  @java('public File getDir(String name, int mode)')
  getDir(name: string | null): File {
    return privateFolder(this, `app_${checkedName(name)}`);
  }

  @java('public File getExternalFilesDir(String type)')
  getExternalFilesDir(type: string | null): File {
    return mounted(`${SHARED_STORAGE}/Android/data/${this.getPackageName()}/files/${checkedName(type ?? '')}`);
  }

  @java('public File getFileStreamPath(String name)')
  getFileStreamPath(name: string | null): File {
    return File.of(`${this.getFilesDir()}/${checkedName(name)}`);
  }

  @java('public FileInputStream openFileInput(String name) throws FileNotFoundException')
  openFileInput(name: string | null): FileInputStream {
    return FileInputStream.open(this.getFileStreamPath(name));
  }

  @java('public FileOutputStream openFileOutput(String name, int mode) throws FileNotFoundException')
  openFileOutput(name: string | null, mode: number): FileOutputStream {
    return FileOutputStream.open(this.getFileStreamPath(name), (mode & FilesContext.MODE_APPEND) !== 0);
  }

  @java('public boolean deleteFile(String name)')
  deleteFile(name: string | null): boolean {
    return this.getFileStreamPath(name).delete();
  }

  @java('public String[] fileList()')
  fileList(): string[] | null {
    return this.getFilesDir().list();
  }
}

/** The shared storage starts empty, and needs no permission. */
@javaClass('public class android.os.Environment')
export class Environment extends JavaObject {
  @constant static readonly MEDIA_MOUNTED = 'mounted';
  @constant static readonly DIRECTORY_DOCUMENTS = 'Documents';
  @constant static readonly DIRECTORY_DOWNLOADS = 'Download';
  @constant static readonly DIRECTORY_MUSIC = 'Music';
  @constant static readonly DIRECTORY_PICTURES = 'Pictures';

  @java('public static String getExternalStorageState()')
  static getExternalStorageState(): string {
    return Environment.MEDIA_MOUNTED;
  }

  @java('public static File getExternalStorageDirectory()')
  @java('public static File getExternalStoragePublicDirectory(String type)')
  static getExternalStorageDirectory(type: string | null = ''): File {
    return mounted(`${SHARED_STORAGE}/${checkedName(type)}`);
  }
}

@addsTo(Uri)
export class FileAddresses extends JavaObject {
  @java('public static Uri fromFile(File file)')
  static fromFile(file: File | null): Uri {
    const names = requireNonNull(file, 'file').getAbsolutePath().split('/');
    return Uri.parse(`file://${names.map((name) => Uri.encode(name)).join('/')}`);
  }
}

function privateFolder(context: Context, name: string): File {
  return mounted(`/data/user/0/${context.getPackageName()}/${name}`);
}

function mounted(path: string): File {
  return new File(disk().mount(File.of(path).location));
}

function checkedName(written: string | null): string {
  const name = requireNonNull(written);
  if (name.includes('/')) throw new IllegalArgumentException(`File ${name} contains a path separator`);
  return name;
}
