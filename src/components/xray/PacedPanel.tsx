import type { VNode } from 'preact';
import { useEffect, useMemo, useReducer, useRef } from 'preact/hooks';
import type { PanelName } from '../../lib/device/xray/snapshots';
import type { PanelModule, PanelProps } from './panel';

/** Nobody reads figures faster than this, and the time is better spent on the phone. */
const READING_MILLIS = 150;

interface Props {
  module: PanelModule<PanelName>;
  props: PanelProps<PanelName>;
}

/** Draws a panel at once for what the learner does, but for the run's changes only as often as it needs. */
export function PacedPanel({ module, props }: Props): VNode {
  const { snapshot, clock, frame, playback, files, picking } = props;
  const latest = useMemo(() => ({ snapshot, clock, frame }), [snapshot, clock, frame]);
  const paced = usePaced(latest, module.millisBetweenDraws?.(props) ?? READING_MILLIS);
  return useMemo(
    () => <module.default {...props} {...paced} />,
    [paced, playback, files, picking.picked, picking.isAiming],
  );
}

/** Follows a value, but keeps each for at least `millis`. It always ends on the last. */
function usePaced<Value>(value: Value, millis: number): Value {
  const kept = useRef({ value, since: -Infinity });
  const [, wake] = useReducer((wakes: number, _: void) => wakes + 1, 0);
  const now = performance.now();
  const wait = kept.current.since + millis - now;
  if (value !== kept.current.value && wait <= 0) kept.current = { value, since: now };

  useEffect(() => {
    if (value === kept.current.value) return;
    const timer = setTimeout(() => wake(), wait);
    return () => clearTimeout(timer);
  });
  return kept.current.value;
}
