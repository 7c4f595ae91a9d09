import type { VNode } from 'preact';
import type { Counts } from '../../lib/device/xray/snapshots';
import type { RunState } from '../workbench/run-state';
import { figure } from '../xray/words';
import { LaneName, laneTint, laneTrouble } from './LaneName';
import './scoreboard.css';

interface Props {
  labels: readonly string[];
  states: readonly RunState[];
  /** A full bar is at least this many, which leaves the first screen's bars room to grow. */
  shortestScale: number;
}

interface Measure {
  readonly name: keyof Counts;
  readonly title: string;
  readonly meaning: string;
  /** For a count that most races do not need: whether this lane's makes it worth showing. */
  readonly matters?: (counts: Counts) => boolean;
}

const MEASURES: readonly Measure[] = [
  { name: 'getView', title: 'getView()', meaning: 'rows asked for' },
  { name: 'inflate', title: 'inflate()', meaning: 'layouts built' },
  { name: 'findViewById', title: 'findViewById()', meaning: 'children looked up' },
  {
    name: 'rowsBuilt',
    title: 'new rows',
    meaning: 'whoever built them',
    matters: (lane) => lane.rowsBuilt > lane.inflate,
  },
  { name: 'queries', title: 'queries', meaning: 'database reads and writes', matters: (lane) => lane.queries > 0 },
];

/** A chart for each count, with a bar for each lane. All the bars have one scale. */
export function Scoreboard({ labels, states, shortestScale }: Props): VNode {
  const totals = states.map((state) => state.panels?.counters?.totals);
  const known = totals.filter((counts) => counts !== undefined);
  const measures = MEASURES.filter(({ matters }) => !matters || known.some(matters));
  const scale = Math.max(shortestScale, ...known.flatMap((counts) => measures.map(({ name }) => counts[name])));
  return (
    <div class="scoreboard">
      {measures.map(({ name, title, meaning }) => (
        <figure key={name} data-counter={name}>
          <figcaption>
            <span class="xray-heading">{title}</span> <span class="xray-quiet">{meaning}</span>
          </figcaption>
          <dl>
            {labels.map((label, index) => (
              <div key={label} class="tinted" style={laneTint(index)}>
                <dt>
                  <LaneName index={index} label={label} />
                </dt>
                <Bar count={totals[index]?.[name]} scale={scale} trouble={laneTrouble(states[index])} />
              </div>
            ))}
          </dl>
        </figure>
      ))}
    </div>
  );
}

function Bar({ count, scale, trouble }: { count?: number; scale: number; trouble?: string }): VNode {
  return (
    <dd data-has-trouble={trouble !== undefined}>
      <span class="score-bar" style={{ '--share': (count ?? 0) / scale }} />
      <span class="score">{count === undefined ? '–' : figure(count)}</span>
      {trouble && <span class="sr-only">{trouble}</span>}
    </dd>
  );
}
