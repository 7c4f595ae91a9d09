import { java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { libraryClass } from '../../../java/runtime/core/types';
import { arrayOf } from '../../../java/runtime/core/values';
import { FileNotFoundException } from '../../../java/runtime/io/exceptions';
import { ByteArrayInputStream, type InputStream } from '../../../java/runtime/io/input-streams';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Assets } from '../../../resources/model/table';
import type { BitmapValue } from '../../../resources/model/value';
import { imageSize } from '../../../resources/read/image-size';

/** One of the project's files, being read. */
export class FileStream extends ByteArrayInputStream {
  /** If the file is a picture. The page draws it by its path. */
  readonly picture: BitmapValue | undefined;

  constructor(path: string, content: string | Uint8Array) {
    const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
    super(new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length));
    const size = typeof content === 'string' ? undefined : imageSize(content);
    this.picture = size && { kind: 'bitmap', path, ...size };
  }
}

@javaClass('public final class android.content.res.AssetManager')
export class AssetManager extends JavaObject {
  constructor(private readonly assets: Assets) {
    super();
  }

  has(fileName: string): boolean {
    return this.assets.has(fileName);
  }

  @java('public InputStream open(String fileName) throws IOException')
  open(fileName: string | null): InputStream {
    const name = requireNonNull(fileName, 'fileName');
    const content = this.assets.get(name);
    if (content === undefined) throw new FileNotFoundException(name);
    return new FileStream(`assets/${name}`, content);
  }

  @java('public String[] list(String path) throws IOException')
  list(path: string | null): string[] {
    const folder = requireNonNull(path, 'path').replace(/([^/])$/, '$1/');
    const inFolder = [...this.assets.keys()].filter((name) => name.startsWith(folder));
    const names = new Set(inFolder.map((name) => name.slice(folder.length).split('/')[0]));
    return arrayOf(libraryClass('java.lang.String'), [...names].sort());
  }
}
