// All the panels of one run.
import type { TimedEvent } from '../../../android/system/trace';
import { probe } from '../../../java/runtime/core/probe';
import type { Device } from '../../device';
import { readListData } from '../list-data';
import type { PanelName, Snapshots } from '../snapshots';
import { DatabasePanel } from './database';
import type { Panel } from './panel';
import { RecyclerPanel } from './recycler';
import { SystemPanel } from './system';
import { TimelinePanel } from './timeline';
import { readViews } from './views';

export class Panels {
  private readonly panels: { readonly [Name in PanelName]: Panel<Snapshots[Name]> };
  private readonly sentVersions = new Map<PanelName, number>();

  /** Of a run that has begun, the panels learn as much as the trace still holds. */
  constructor(private readonly device: Device) {
    this.panels = {
      recycler: new RecyclerPanel(),
      counters: { snapshot: (now) => device.counters.snapshot(now) },
      timeline: new TimelinePanel(),
      data: { snapshot: () => ({ lists: readListData() }) },
      database: new DatabasePanel(),
      system: new SystemPanel(),
      views: { snapshot: readViews },
    };
    const readers: Panel<unknown>[] = Object.values(this.panels);
    const read = (event: TimedEvent): void => readers.forEach((panel) => panel.read?.(event));
    device.trace.since(0).forEach(read);
    device.trace.listen(read);
  }

  all(now: number): Partial<Snapshots> {
    return this.snapshots(Object.keys(this.panels) as PanelName[], now);
  }

  /** The snapshots that may differ from those last given. */
  changed(names: readonly PanelName[], now: number, { hasNewFrame }: { hasNewFrame: boolean }): Partial<Snapshots> {
    const changed = names.filter((name) => {
      const { version } = this.panels[name];
      const current = version ?? this.device.trace.count;
      const hasChanged = this.sentVersions.get(name) !== current || (hasNewFrame && version === undefined);
      this.sentVersions.set(name, current);
      return hasChanged;
    });
    return this.snapshots(changed, now);
  }

  forgetSent(): void {
    this.sentVersions.clear();
  }

  /** Each is taken under a probe, in case the app has overridden something that a panel reads. */
  private snapshots(names: readonly PanelName[], now: number): Partial<Snapshots> {
    const take = (name: PanelName): unknown => probe(() => this.panels[name].snapshot(now), Number.MAX_VALUE);
    return this.device.inspect(() => Object.fromEntries(names.map((name) => [name, take(name)])));
  }
}
