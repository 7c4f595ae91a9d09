import { useEffect, useMemo } from 'preact/hooks';
import type { ProjectFiles } from '../../../lib/device/files';
import { pictureType } from '../../../lib/project/pictures';

export type Pictures = Readonly<Record<string, string>>;

/** An address for each picture, by path. The phone may still be running older files, and needs theirs too. */
export function usePictures(files: ProjectFiles, running: ProjectFiles | undefined): Pictures {
  const addresses = useMemo(() => new Map<Uint8Array, string>(), []);

  function addressOf(bytes: Uint8Array): string {
    if (!addresses.has(bytes)) {
      addresses.set(bytes, URL.createObjectURL(new Blob([bytes as BlobPart], { type: pictureType(bytes) })));
    }
    return addresses.get(bytes)!;
  }

  function releaseAllBut(wanted: readonly string[]): void {
    const kept = new Set(wanted);
    for (const [bytes, address] of addresses) {
      if (kept.has(address)) continue;
      URL.revokeObjectURL(address);
      addresses.delete(bytes);
    }
  }

  const pictures = useMemo(() => {
    const entries = Object.entries({ ...running, ...files }).flatMap(([path, content]) =>
      typeof content === 'string' ? [] : [[path, addressOf(content)] as const],
    );
    releaseAllBut(entries.map(([, address]) => address));
    return Object.fromEntries(entries);
  }, [files, running]);

  useEffect(() => () => releaseAllBut([]), []);
  return pictures;
}
