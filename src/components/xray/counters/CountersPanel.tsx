import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { CountersSnapshot, Counts } from '../../../lib/device/xray/snapshots';
import type { PanelProps } from '../panel';
import { figure } from '../words';
import './counters.css';
import { highestCount, PLOT_SIZE, plotLine } from './plot';

const COUNTERS: Record<keyof Counts, { label: string; meaning: string }> = {
  getView: { label: 'getView()', meaning: 'The list’s calls to the adapter' },
  inflate: { label: 'inflate()', meaning: 'The calls in your own code' },
  findViewById: { label: 'findViewById()', meaning: 'The calls in your own code' },
  rowsBuilt: { label: 'row views built', meaning: 'New row views, whoever made them' },
  rowsAlive: { label: 'row views alive', meaning: 'Row views on screen or in a scrap pile' },
  queries: { label: 'queries', meaning: 'Database queries' },
};
const NAMES = Object.keys(COUNTERS) as (keyof Counts)[];

export default function CountersPanel({ snapshot }: PanelProps<'counters'>): VNode {
  return useMemo(() => <Counters {...snapshot} />, [snapshot]);
}

function Counters({ totals, series }: CountersSnapshot): VNode {
  const highest = highestCount(series, NAMES);
  return (
    <dl class="counters">
      {NAMES.map((name) => (
        <div key={name} data-counter={name} data-unused={totals[name] === 0} title={COUNTERS[name].meaning}>
          <dt>{COUNTERS[name].label}</dt>
          <dd>
            {figure(totals[name])}
            <Plot line={plotLine(series, name, highest)} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Plot({ line }: { line: string }): VNode {
  return (
    <svg viewBox={`0 0 ${PLOT_SIZE} ${PLOT_SIZE}`} preserveAspectRatio="none" aria-hidden="true">
      <path class="plot-area" d={`${line}V${PLOT_SIZE}Z`} />
      <path class="plot-line" d={line} />
    </svg>
  );
}
