import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { PanelName } from '../../lib/device/xray/snapshots';
import { usePaced } from '../site/use-paced';
import type { PanelModule, PanelProps } from './panel';

interface Props {
  module: PanelModule<PanelName>;
  props: PanelProps<PanelName>;
}

/** Draws a panel at once for what the learner does, but for the run's changes only as often as it needs. */
export function PacedPanel({ module, props }: Props): VNode {
  const { snapshot, clock, frame, playback, files, picking } = props;
  const latest = useMemo(() => ({ snapshot, clock, frame }), [snapshot, clock, frame]);
  const paced = usePaced(latest, module.millisBetweenDraws?.(props));
  return useMemo(
    () => <module.default {...props} {...paced} />,
    [paced, playback, files, picking.picked, picking.isAiming],
  );
}
