// The names that exist on a real phone, simulated or not. They tell a typo from valid code that ListLab lacks.
import { Platform } from './platform';

export { Platform } from './platform';
export { CONSTRUCTOR, PlatformClass } from './platform-class';

let loading: Promise<Platform> | undefined;

/** The index is large and only an unresolved name needs it, so it is fetched on first use. */
export function loadPlatform(): Promise<Platform> {
  loading ??= import('./names.generated').then(
    ({ names }) => new Platform(names),
    (failure: unknown) => {
      // A download that failed may work next time.
      loading = undefined;
      throw failure;
    },
  );
  return loading;
}
