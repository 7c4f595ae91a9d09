import { useEffect, useState } from 'preact/hooks';

interface Lazy<Module> {
  readonly module?: Module;
  readonly failed?: boolean;
}

/** Loads a module the first time that it is needed, and keeps it. */
export function useLazy<Module>(load: () => Promise<Module>, isNeeded: boolean): Lazy<Module> {
  const [state, setState] = useState<Lazy<Module>>({});
  useEffect(() => {
    if (!isNeeded || state.module) return;
    load().then(
      (module) => setState({ module }),
      () => setState({ failed: true }),
    );
  }, [isNeeded]);
  return state;
}
