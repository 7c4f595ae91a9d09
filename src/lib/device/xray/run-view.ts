import { rows } from '../../android/system/rows';
import { childrenOf, visibleViews } from '../../android/system/view-search';
import { windowStack } from '../../android/system/window-stack';
import type { Device } from '../device';
import { readListData } from './list-data';
import type { PlacedView, RunView } from './reader';

/** What a trace reader may see of a device, as it is now. */
export function viewOf(device: Device): RunView {
  let placed: Map<number, PlacedView> | undefined;
  return {
    now: device.timeline.now,
    ending: device.ending,
    lists: () => device.inspect(readListData),
    view: (key) => (placed ??= device.inspect(placedViews)).get(key),
  };
}

function placedViews(): Map<number, PlacedView> {
  const parents = windowStack().showing.flatMap(({ view }) => visibleViews(view));
  return new Map(
    parents
      .flatMap(childrenOf)
      .map((view) => [
        view.key,
        { isVisible: view.isVisible, height: view.getHeight(), row: rows().holding(view)?.key },
      ]),
  );
}
