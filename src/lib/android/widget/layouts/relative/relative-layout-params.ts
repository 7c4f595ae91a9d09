import { java, javaClass } from '../../../../java/runtime/core/declare';
import { ArrayIndexOutOfBoundsException } from '../../../../java/runtime/lang/exceptions';
import type { Context } from '../../../content/context';
import type { StyledAttributes } from '../../../content/res/styled-attributes';
import { MarginLayoutParams, type LayoutParams } from '../../../view/layout-params';
import { Rule, RULE_COUNT, RULE_OFF, RULE_ON } from './rules';

export const SIBLING_ATTRIBUTES = Object.entries({
  layout_toLeftOf: Rule.LEFT_OF,
  layout_toRightOf: Rule.RIGHT_OF,
  layout_toStartOf: Rule.START_OF,
  layout_toEndOf: Rule.END_OF,
  layout_above: Rule.ABOVE,
  layout_below: Rule.BELOW,
  layout_alignBaseline: Rule.ALIGN_BASELINE,
  layout_alignLeft: Rule.ALIGN_LEFT,
  layout_alignRight: Rule.ALIGN_RIGHT,
  layout_alignStart: Rule.ALIGN_START,
  layout_alignEnd: Rule.ALIGN_END,
  layout_alignTop: Rule.ALIGN_TOP,
  layout_alignBottom: Rule.ALIGN_BOTTOM,
});

export const PARENT_ATTRIBUTES = Object.entries({
  layout_alignParentLeft: Rule.ALIGN_PARENT_LEFT,
  layout_alignParentRight: Rule.ALIGN_PARENT_RIGHT,
  layout_alignParentStart: Rule.ALIGN_PARENT_START,
  layout_alignParentEnd: Rule.ALIGN_PARENT_END,
  layout_alignParentTop: Rule.ALIGN_PARENT_TOP,
  layout_alignParentBottom: Rule.ALIGN_PARENT_BOTTOM,
  layout_centerInParent: Rule.CENTER_IN_PARENT,
  layout_centerHorizontal: Rule.CENTER_HORIZONTAL,
  layout_centerVertical: Rule.CENTER_VERTICAL,
});

@javaClass('public static class android.widget.RelativeLayout$LayoutParams extends ViewGroup.MarginLayoutParams', {
  constructors: 'inherited',
})
export class RelativeLayoutParams extends MarginLayoutParams {
  /** Whether the layout's edge stands in for a sibling that is gone or missing. */
  @java('public boolean alignWithParent') alignWithParent = false;
  private readonly rules = new Int32Array(RULE_COUNT);

  @java('public LayoutParams(RelativeLayout.LayoutParams source)')
  override copyFrom(source: LayoutParams): void {
    super.copyFrom(source);
    if (!(source instanceof RelativeLayoutParams)) return;
    this.alignWithParent = source.alignWithParent;
    this.rules.set(source.rules);
  }

  @java('public void addRule(int verb)')
  @java('public void addRule(int verb, int subject)')
  addRule(rule: number, subject: number = RULE_ON): void {
    this.rules[requireRule(rule)] = subject;
  }

  @java('public void removeRule(int verb)')
  removeRule(rule: number): void {
    this.addRule(rule, RULE_OFF);
  }

  @java('public int getRule(int verb)')
  getRule(rule: number): number {
    return this.rules[requireRule(rule)];
  }

  @java('public int[] getRules()')
  getRules(): Int32Array {
    return this.rules;
  }

  protected override readAttributes(attributes: StyledAttributes, context: Context): void {
    super.readAttributes(attributes, context);
    this.alignWithParent = attributes.boolean('layout_alignWithParentIfMissing', false);
    for (const [name, rule] of SIBLING_ATTRIBUTES) this.rules[rule] = attributes.resourceId(name);
    for (const [name, rule] of PARENT_ATTRIBUTES) if (attributes.boolean(name, false)) this.addRule(rule);
  }
}

function requireRule(rule: number): number {
  if (rule < 0 || rule >= RULE_COUNT) throw new ArrayIndexOutOfBoundsException(`length=${RULE_COUNT}; index=${rule}`);
  return rule;
}
