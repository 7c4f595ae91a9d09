import type { CountersSnapshot, Counts } from '../../../lib/device/xray/snapshots';

/** A plot's SVG is this many units each way, and is stretched to fit. */
export const PLOT_SIZE = 100;

type Series = CountersSnapshot['series'];

/** One scale for every plot, so that a count that stays flat looks flat beside one that climbs. */
export function highestCount(series: Series, names: readonly (keyof Counts)[]): number {
  return Math.max(1, ...series.flatMap((sample) => names.map((name) => sample[name])));
}

/** SVG path data for a count over time. */
export function plotLine(series: Series, name: keyof Counts, highest: number): string {
  const start = series[0]?.time ?? 0;
  const duration = Math.max((series.at(-1)?.time ?? 0) - start, 1);
  const steps = series.map((sample) => {
    const x = ((sample.time - start) / duration) * PLOT_SIZE;
    const y = (1 - sample[name] / highest) * PLOT_SIZE;
    return `H${x.toFixed(1)}V${y.toFixed(1)}`;
  });
  return `M0 ${PLOT_SIZE}${steps.join('')}H${PLOT_SIZE}`;
}
