import { Fragment, type VNode } from 'preact';
import type { NamedValue } from '../../lib/device/xray/snapshots';
import { RowBadge } from './RowBadge';

interface Props {
  values: readonly NamedValue[];
  /** The same variables a moment ago. Those that differ stand out. */
  before?: readonly NamedValue[];
  prefix?: string;
}

export function Values({ values, before, prefix }: Props): VNode {
  const hasChanged = ({ name, value, view }: NamedValue): boolean =>
    before !== undefined && !before.some((old) => old.name === name && old.value === value && old.view === view);
  return (
    <dl class="xray-values">
      {values.map((variable) => (
        <Fragment key={variable.name}>
          <dt>
            {prefix}
            {variable.name}
          </dt>
          <dd class={hasChanged(variable) ? 'changed' : undefined}>
            {variable.value} {variable.row ? <RowBadge number={variable.row} /> : null}
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}
