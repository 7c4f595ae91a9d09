// A view's layout params as they are now, spelt as in XML.
import { Gravity } from '../../../android/view/gravity';
import { MarginLayoutParams, MATCH_PARENT, WRAP_CONTENT, type LayoutParams } from '../../../android/view/layout-params';
import type { View } from '../../../android/view/view';
import type { ConstraintParams } from '../../../android/widget/layouts/constraint/constraint-params';
import * as relative from '../../../android/widget/layouts/relative/relative-layout-params';
import { probe } from '../../../java/runtime/core/probe';
import { typeInfoOf } from '../../../java/runtime/core/type-info';
import { isInstanceNamed } from '../../../java/runtime/lang/late-binding';
import { floatToString } from '../../../java/runtime/lang/floating-text';
import type { NamedValue, ViewNode } from '../snapshots';

type NameOfId = (id: number) => string;
type Attribute = readonly [name: string, value: string];

/** Such as `startToEnd`. */
const CONSTRAINT_PARAMS = 'androidx.constraintlayout.widget.ConstraintLayout$LayoutParams';
const CONSTRAINT_FIELD = /^(left|right|start|end|top|bottom|baseline)To(\w+)$/;
const AXES = [
  {
    mask: Gravity.RELATIVE_HORIZONTAL_GRAVITY_MASK,
    names: ['LEFT', 'RIGHT', 'START', 'END', 'CENTER_HORIZONTAL', 'FILL_HORIZONTAL'],
  },
  { mask: Gravity.VERTICAL_GRAVITY_MASK, names: ['TOP', 'BOTTOM', 'CENTER_VERTICAL', 'FILL_VERTICAL'] },
] as const;

export function describeParams(view: View): Pick<ViewNode, 'paramsType' | 'params'> {
  const params = probe(() => view.getLayoutParams());
  if (!params) return { params: [] };
  const nameOfId: NameOfId = (id) => `@id/${view.getContext().getResources().entryName(id) ?? id}`;
  const attributes: Attribute[] = [
    ['layout_width', spellSize(params.width)],
    ['layout_height', spellSize(params.height)],
    ...margins(params),
    ...weightAndGravity(params),
    ...(params instanceof relative.RelativeLayoutParams ? rules(params, nameOfId) : []),
    ...(isInstanceNamed<ConstraintParams>(params, CONSTRAINT_PARAMS) ? constraints(params, nameOfId) : []),
  ];
  return {
    paramsType: typeInfoOf(params).binaryName.replace(/.*\./, '').replaceAll('$', '.'),
    params: attributes.map(([name, value]): NamedValue => ({ name, value })),
  };
}

function spellSize(size: number): string {
  if (size === MATCH_PARENT) return 'match_parent';
  return size === WRAP_CONTENT ? 'wrap_content' : `${size}dp`;
}

function margins(params: LayoutParams): Attribute[] {
  if (!(params instanceof MarginLayoutParams)) return [];
  const sides = {
    Left: params.leftMargin,
    Top: params.topMargin,
    Right: params.rightMargin,
    Bottom: params.bottomMargin,
  };
  return Object.entries(sides)
    .filter(([, margin]) => margin !== 0)
    .map(([side, margin]) => [`layout_margin${side}`, `${margin}dp`]);
}

function weightAndGravity({
  weight = 0,
  gravity = 0,
}: LayoutParams & { weight?: number; gravity?: number }): Attribute[] {
  const attributes: Attribute[] = [];
  if (weight > 0) attributes.push(['layout_weight', floatToString(weight)]);
  if (gravity > 0) attributes.push(['layout_gravity', spellGravity(gravity)]);
  return attributes;
}

function spellGravity(gravity: number): string {
  if (gravity === Gravity.CENTER) return 'center';
  const names = AXES.flatMap((axis) => axis.names.filter((name) => Gravity[name] === (gravity & axis.mask)));
  return names.join('|').toLowerCase();
}

function rules(params: relative.RelativeLayoutParams, nameOfId: NameOfId): Attribute[] {
  const isSet = ([, rule]: [string, number]): boolean => params.getRule(rule) !== 0;
  return [
    ...relative.SIBLING_ATTRIBUTES.filter(isSet).map(([name, rule]): Attribute => [
      name,
      nameOfId(params.getRule(rule)),
    ]),
    ...relative.PARENT_ATTRIBUTES.filter(isSet).map(([name]): Attribute => [name, 'true']),
  ];
}

function constraints(params: ConstraintParams, nameOfId: NameOfId): Attribute[] {
  const { UNSET, PARENT_ID } = params.constructor as typeof ConstraintParams;
  return Object.entries(params).flatMap(([field, id]): Attribute[] => {
    const [, own, other] = CONSTRAINT_FIELD.exec(field) ?? [];
    if (!own || id === UNSET) return [];
    const name = `layout_constraint${own[0].toUpperCase()}${own.slice(1)}_to${other}Of`;
    return [[name, id === PARENT_ID ? 'parent' : nameOfId(id)]];
  });
}
