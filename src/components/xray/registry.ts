// The X-ray's panels, in the order in which they are stacked. A panel's code is fetched when it is first opened.
import type { PanelName } from '../../lib/device/xray/snapshots';
import type { PanelModule } from './panel';

interface PanelEntry<Name extends PanelName> {
  readonly title: string;
  /** In rem: the room to keep while it loads, so that the page does not jump. */
  readonly height: number;
  readonly load: () => Promise<PanelModule<Name>>;
}

export const PANELS: { readonly [Name in PanelName]?: PanelEntry<Name> } = {
  recycler: { title: 'Recycler', height: 28, load: () => import('./recycler/RecyclerPanel') },
  counters: { title: 'Counters', height: 5, load: () => import('./counters/CountersPanel') },
  timeline: { title: 'Timeline', height: 20, load: () => import('./timeline/TimelinePanel') },
  data: { title: 'Data', height: 14, load: () => import('./data/DataPanel') },
  database: { title: 'Database', height: 31, load: () => import('./database/DatabasePanel') },
  system: { title: 'Threads', height: 28, load: () => import('./system/SystemPanel') },
  views: { title: 'Views', height: 24, load: () => import('./views/ViewsPanel') },
};

export const PANEL_NAMES = Object.keys(PANELS) as PanelName[];
