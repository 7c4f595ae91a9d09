import { useEffect, useMemo, useState } from 'preact/hooks';
import type { PanelName } from '../../lib/device/xray/snapshots';
import type { PanelModule, Picking } from './panel';
import { PANEL_NAMES, PANELS } from './registry';

type Modules = { readonly [Name in PanelName]?: PanelModule<Name> | 'failed' };

export interface Panels {
  /** In the registry's order. */
  readonly open: readonly PanelName[];
  readonly modules: Modules;
  readonly picking: Picking;
  /** The panel that the learner opened last. */
  readonly latest: PanelName | undefined;
  setOpen(name: PanelName, isOpen: boolean): void;
}

/** Which panels are open, with their code once it has arrived. */
export function usePanels(first: readonly PanelName[]): Panels {
  const [chosen, setChosen] = useState(first);
  const [latest, setLatest] = useState<PanelName>();
  const [modules, setModules] = useState<Modules>({});
  const [picked, pick] = useState<number>();
  const [isAiming, setAiming] = useState(false);
  const open = useMemo(() => PANEL_NAMES.filter((name) => chosen.includes(name)), [chosen]);

  useEffect(() => {
    for (const name of open) {
      PANELS[name]?.load().then(
        (module) => setModules((loaded) => ({ ...loaded, [name]: module })),
        () => setModules((loaded) => ({ ...loaded, [name]: 'failed' })),
      );
    }
  }, [open]);

  function setOpen(name: PanelName, isOpen: boolean): void {
    const others = chosen.filter((other) => other !== name);
    setChosen(isOpen ? [...others, name] : others);
    setLatest(isOpen ? name : undefined);
    setAiming(false);
  }

  return { open, modules, picking: { picked, pick, isAiming, setAiming }, latest, setOpen };
}
