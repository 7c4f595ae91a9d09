import type { VNode } from 'preact';
import type { PanelProps } from '../panel';
import { Cursors } from './Cursors';
import './database.css';
import { Queries } from './Queries';
import { Tables } from './Tables';

export default function DatabasePanel({ snapshot, run, onReveal }: PanelProps<'database'>): VNode {
  const { tables, cursors, queries } = snapshot;
  if (tables.length + cursors.length + queries.length === 0) {
    return (
      <p class="xray-empty">This app has not opened a database. When it does, its tables and queries show here.</p>
    );
  }
  return (
    <div class="database">
      <Cursors cursors={cursors} />
      <Queries queries={queries} onReveal={onReveal} />
      <Tables tables={tables} run={run} />
    </div>
  );
}
