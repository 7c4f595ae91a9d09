import { zipSync } from 'fflate';
import type { ProjectFiles } from '../../../src/lib/device/files';
import { importZip, type Imported, type ImportOptions } from '../../../src/lib/project/import';
import { activity, layout, SIZE, XMLNS } from './run';

export const JAVA = activity(`setContentView(R.layout.main); System.out.println("Café € " + 'x');`);
export const LAYOUT = `<?xml version="1.0" encoding="utf-8"?>\n${layout(`<TextView ${SIZE} android:text="Crème" />`)}`;
export const MANIFEST = `<manifest ${XMLNS}>
  <application>
    <activity android:name=".MainActivity">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
  </application>
</manifest>
`;

export function png(width: number, height: number): Uint8Array {
  const bytes = new Uint8Array(24);
  bytes.set([0x89, 0x50, 0x4e, 0x47]);
  new DataView(bytes.buffer).setUint32(16, width);
  new DataView(bytes.buffer).setUint32(20, height);
  return bytes;
}

export function bytesOf(content: string | Uint8Array): Uint8Array {
  return typeof content === 'string' ? new TextEncoder().encode(content) : content;
}

export function under(folder: string, files: ProjectFiles): ProjectFiles {
  return Object.fromEntries(Object.entries(files).map(([path, content]) => [folder + path, content]));
}

export function zipOf(files: ProjectFiles): Uint8Array {
  const entries = Object.entries(files).map(([path, content]) => [path, bytesOf(content)]);
  return zipSync(Object.fromEntries(entries), { level: 1, mtime: new Date(2020, 0, 1) });
}

export async function imported(zip: Uint8Array, options?: ImportOptions): Promise<Imported> {
  const result = await importZip(zip, options);
  if (result.kind !== 'imported') throw new Error(JSON.stringify(result));
  return result;
}
