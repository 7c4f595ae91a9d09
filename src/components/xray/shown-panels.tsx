// Joins each open panel's code to its data.
import type { ComponentChildren } from 'preact';
import type { PanelName, Snapshots } from '../../lib/device/xray/snapshots';
import type { Annotations } from '../phone/context';
import { PacedPanel } from './PacedPanel';
import type { PanelModule, PanelProps } from './panel';
import type { Panels } from './use-panels';

export interface ShownPanel {
  readonly name: PanelName;
  readonly hasFailed?: boolean;
  /** These are absent until both the code and the data have arrived. */
  readonly body?: ComponentChildren;
  readonly overlay?: ComponentChildren;
}

type SharedProps = Omit<PanelProps<PanelName>, 'snapshot'>;

export function shownPanels(panels: Panels, snapshots: Partial<Snapshots>, shared: SharedProps): ShownPanel[] {
  return panels.open.map((name) => {
    const module = panels.modules[name] as PanelModule<PanelName> | 'failed' | undefined;
    const snapshot = snapshots[name];
    if (module === 'failed') return { name, hasFailed: true };
    if (!module || !snapshot) return { name };
    const props = { ...shared, snapshot };
    return {
      name,
      body: <PacedPanel module={module} props={props} />,
      overlay: module.Overlay && <module.Overlay key={name} {...props} />,
    };
  });
}

/** What the open panels draw within a view on the phone. */
export function viewMarker({ open, modules, picking }: Panels): Annotations['markView'] {
  const marks = open.flatMap((name) => {
    const module = modules[name];
    return (module !== 'failed' && module?.Mark) || [];
  });
  return marks.length > 0 ? (view) => marks.map((Mark) => <Mark view={view} picked={picking.picked} />) : undefined;
}
