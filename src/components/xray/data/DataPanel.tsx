import type { VNode } from 'preact';
import type { DataRow, ListData } from '../../../lib/device/xray/snapshots';
import { Icon, type IconName } from '../../site/Icon';
import type { PanelProps } from '../panel';
import { RowBadge } from '../RowBadge';
import { counted } from '../words';
import './data.css';
import { verdictOn, type Verdict } from './verdict';

const ICONS: Record<Verdict['tone'], IconName> = { good: 'check', caution: 'warning', bad: 'error' };
const COMPLAINTS: Record<DataRow['state'], string> = {
  fresh: '',
  changed: 'stale',
  removed: 'gone from the data',
  added: 'unknown to the list',
};

export default function DataPanel({ snapshot: { lists } }: PanelProps<'data'>): VNode {
  if (lists.length === 0) return <p class="xray-empty">There is no list with an adapter on screen.</p>;
  return (
    <div>
      {lists.map((list) => (
        <Comparison key={list.view.key} list={list} />
      ))}
    </div>
  );
}

function Comparison({ list }: { list: ListData }): VNode {
  const { view, adapter, adapterCount, knownCount, isCountStale, rows } = list;
  const { tone, headline, advice } = verdictOn(list);
  return (
    <div class="comparison">
      <p class="xray-strip verdict" role="status" data-tone={tone}>
        <Icon name={ICONS[tone]} />
        <span>
          <strong>{headline}</strong> {advice}
        </span>
      </p>
      <div class="comparison-rows" role="group" aria-label={`${adapter} against ${view.id ?? view.type}`} tabIndex={0}>
        <table>
          <thead>
            <tr data-stale={isCountStale}>
              <th>
                <span class="sr-only">Position</span>
              </th>
              <th>
                <span class="xray-heading">The adapter holds</span>{' '}
                <span class="comparison-count">{adapterCount === undefined ? '?' : counted(adapterCount, 'item')}</span>
              </th>
              <th class="sign">
                <Sign isSame={!isCountStale} />
              </th>
              <th>
                <span class="xray-heading">The list last saw</span>{' '}
                <span class="comparison-count">{counted(knownCount, 'item')}</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <Row key={row.position} {...row} />
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}

function Row({ position, item, boundItem, row, shown, state }: DataRow): VNode {
  const isOffScreen = shown === undefined && state === 'fresh';
  return (
    <tr data-stale={state !== 'fresh'} data-state={state}>
      <th scope="row">{position}</th>
      <td class="xray-clipped">{state === 'removed' ? '—' : item}</td>
      <td class="sign">{!isOffScreen && <Sign isSame={state === 'fresh'} />}</td>
      <td>
        <div class="shown-row">
          {row ? <RowBadge number={row} /> : null}
          <span class={isOffScreen ? 'xray-quiet' : 'xray-clipped'}>
            {isOffScreen ? 'off screen' : shown || boundItem}
          </span>
          {state !== 'fresh' && <span class="complaint">{COMPLAINTS[state]}</span>}
        </div>
      </td>
    </tr>
  );
}

function Sign({ isSame }: { isSame: boolean }): VNode {
  return (
    <>
      <span aria-hidden="true">{isSame ? '=' : '≠'}</span>
      <span class="sr-only">{isSame ? 'matches' : 'differs from'}</span>
    </>
  );
}
