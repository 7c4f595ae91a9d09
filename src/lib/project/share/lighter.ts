import type { ProjectFiles } from '../../device/files';
import { resourceAt } from '../files/names';

const BY_DENSITY = /^res\/(drawable|mipmap)-(l|m|tv|h|xh|xxh|xxxh)dpi(-v\d+)?\//;

/**
 * Of a picture that comes in several densities, only the smallest file stays. Android scales it to the same size.
 * The launcher icons that Android Studio gives every project would fill a link by themselves.
 */
export function withOneDensity(files: ProjectFiles): ProjectFiles {
  const kept = new Map<string, [path: string, content: string | Uint8Array]>();
  for (const [path, content] of Object.entries(files)) {
    const resource = typeof content !== 'string' && BY_DENSITY.test(path) ? resourceAt(path) : undefined;
    const key = resource ? `/${resource.type}/${resource.name}` : path;
    if (content.length < (kept.get(key)?.[1].length ?? Infinity)) kept.set(key, [path, content]);
  }
  return Object.fromEntries(kept.values());
}
