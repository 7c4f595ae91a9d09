import { Fragment, type VNode } from 'preact';
import type { NamedValue } from '../../lib/device/xray/snapshots';

interface Props {
  values: readonly NamedValue[];
  /** The same variables a moment ago. Those that differ stand out. */
  before?: readonly NamedValue[];
  prefix?: string;
}

export function Values({ values, before, prefix }: Props): VNode {
  const hasChanged = ({ name, value }: NamedValue): boolean =>
    before !== undefined && !before.some((old) => old.name === name && old.value === value);
  return (
    <dl class="xray-values">
      {values.map((variable) => (
        <Fragment key={variable.name}>
          <dt>
            {prefix}
            {variable.name}
          </dt>
          <dd class={hasChanged(variable) ? 'changed' : undefined}>{variable.value}</dd>
        </Fragment>
      ))}
    </dl>
  );
}
