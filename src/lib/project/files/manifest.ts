import { defaultManifest } from '../../device/default-manifest';
import type { ProjectFiles } from '../../device/files';
import { javaSources } from '../java-files';
import { MANIFEST } from '../project';
import type { Texts } from '../saved-edits';

/** A project with no manifest runs with one that is made from its classes' names. This is that one, as a file. */
export function manifestFor(files: ProjectFiles): Texts {
  const manifest = Object.hasOwn(files, MANIFEST) ? undefined : defaultManifest(javaSources(files));
  return manifest === undefined ? {} : { [MANIFEST]: manifest };
}
