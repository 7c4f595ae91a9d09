import { constant, java, javaClass } from '../../../../java/runtime/core/declare';
import type { StyledAttributes } from '../../../content/res/styled-attributes';
import type { Box } from '../../../frame/picture';
import type { AttributeSet } from '../../../util/attribute-set';
import { completeGravity, Gravity } from '../../../view/gravity';
import { type ParamsType } from '../../../view/layout-params';
import { View } from '../../../view/view';
import { ViewGroup } from '../../../view/view-group';
import { HORIZONTAL, VERTICAL } from '../axis';
import { RelativeAxis, type Span } from './relative-axis';
import { RelativeLayoutParams } from './relative-layout-params';
import { HORIZONTAL_RULES, Rule, RULE_ON, VERTICAL_RULES } from './rules';
import { Siblings } from './siblings';

@javaClass('public class android.widget.RelativeLayout extends ViewGroup', { constructors: 'inherited' })
export class RelativeLayout extends ViewGroup {
  @constant static readonly TRUE: number = RULE_ON;
  @constant static readonly LEFT_OF: number = Rule.LEFT_OF;
  @constant static readonly RIGHT_OF: number = Rule.RIGHT_OF;
  @constant static readonly ABOVE: number = Rule.ABOVE;
  @constant static readonly BELOW: number = Rule.BELOW;
  @constant static readonly ALIGN_BASELINE: number = Rule.ALIGN_BASELINE;
  @constant static readonly ALIGN_LEFT: number = Rule.ALIGN_LEFT;
  @constant static readonly ALIGN_TOP: number = Rule.ALIGN_TOP;
  @constant static readonly ALIGN_RIGHT: number = Rule.ALIGN_RIGHT;
  @constant static readonly ALIGN_BOTTOM: number = Rule.ALIGN_BOTTOM;
  @constant static readonly ALIGN_PARENT_LEFT: number = Rule.ALIGN_PARENT_LEFT;
  @constant static readonly ALIGN_PARENT_TOP: number = Rule.ALIGN_PARENT_TOP;
  @constant static readonly ALIGN_PARENT_RIGHT: number = Rule.ALIGN_PARENT_RIGHT;
  @constant static readonly ALIGN_PARENT_BOTTOM: number = Rule.ALIGN_PARENT_BOTTOM;
  @constant static readonly CENTER_IN_PARENT: number = Rule.CENTER_IN_PARENT;
  @constant static readonly CENTER_HORIZONTAL: number = Rule.CENTER_HORIZONTAL;
  @constant static readonly CENTER_VERTICAL: number = Rule.CENTER_VERTICAL;
  @constant static readonly START_OF: number = Rule.START_OF;
  @constant static readonly END_OF: number = Rule.END_OF;
  @constant static readonly ALIGN_START: number = Rule.ALIGN_START;
  @constant static readonly ALIGN_END: number = Rule.ALIGN_END;
  @constant static readonly ALIGN_PARENT_START: number = Rule.ALIGN_PARENT_START;
  @constant static readonly ALIGN_PARENT_END: number = Rule.ALIGN_PARENT_END;

  private gravity = Gravity.START | Gravity.TOP;
  private ignoredByGravity: number = View.NO_ID;
  private boxes = new Map<View, Box>();

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.gravity = attributes.integer('gravity', this.gravity);
    this.ignoredByGravity = attributes.resourceId('ignoreGravity', View.NO_ID);
  }

  @java('public int getGravity()')
  getGravity(): number {
    return this.gravity;
  }

  @java('public void setGravity(int gravity)')
  setGravity(gravity: number): void {
    if (gravity === this.gravity) return;
    this.gravity = completeGravity(gravity);
    this.requestLayout();
  }

  @java('public void setHorizontalGravity(int gravity)')
  setHorizontalGravity(gravity: number): void {
    const mask = Gravity.RELATIVE_HORIZONTAL_GRAVITY_MASK;
    this.setGravity((this.gravity & ~mask) | (gravity & mask));
  }

  @java('public void setVerticalGravity(int gravity)')
  setVerticalGravity(gravity: number): void {
    const mask = Gravity.VERTICAL_GRAVITY_MASK;
    this.setGravity((this.gravity & ~mask) | (gravity & mask));
  }

  @java('public void setIgnoreGravity(int viewId)')
  setIgnoreGravity(viewId: number): void {
    this.ignoredByGravity = viewId;
  }

  @java('public RelativeLayout.LayoutParams generateLayoutParams(AttributeSet attrs)')
  override generateLayoutParams(attrs: AttributeSet | null): RelativeLayoutParams {
    return super.generateLayoutParams(attrs) as RelativeLayoutParams;
  }

  protected override get paramsType(): ParamsType {
    return RelativeLayoutParams;
  }

  override shouldDelayChildPressedState(): boolean {
    return false;
  }

  /** Measures each child twice, for its width and then for its height. A list among them asks for rows both times. */
  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const siblings = new Siblings(this);
    const across = new RelativeAxis(this, siblings, HORIZONTAL, HORIZONTAL_RULES, widthSpec);
    const down = new RelativeAxis(this, siblings, VERTICAL, VERTICAL_RULES, heightSpec);
    across.placeAll((sibling, spec) => sibling.view.measure(spec, down.roughSpec(sibling)));
    down.placeAll((sibling, spec) => sibling.view.measure(across.specBetween(sibling, across.spanOf(sibling)), spec));

    const unmoved = this.findViewById(this.ignoredByGravity);
    this.setMeasuredDimension(across.settle(this.gravity, unmoved), down.settle(this.gravity, unmoved));
    const shown = siblings.all.filter(({ view }) => !view.isGone);
    this.boxes = new Map(shown.map((sibling) => [sibling.view, boxOf(across.spanOf(sibling), down.spanOf(sibling))]));
  }

  /** That of the topmost child, or of the leftmost among several. */
  override getBaseline(): number {
    const [first] = [...this.boxes].sort(([, one], [, other]) => one.top - other.top || one.left - other.left);
    return first?.[0].getBaseline() ?? -1;
  }

  @java('protected void onLayout(boolean changed, int left, int top, int right, int bottom)')
  protected override onLayout(_changed: boolean, _left: number, _top: number, _right: number, _bottom: number): void {
    for (const child of this.childrenInLayout()) {
      const box = this.boxes.get(child);
      if (box) child.layout(box.left, box.top, box.left + box.width, box.top + box.height);
    }
  }
}

function boxOf(across: Span, down: Span): Box {
  return { left: across.start, top: down.start, width: across.end - across.start, height: down.end - down.start };
}
