import { java, javaClass } from '../../../java/runtime/core/declare';
import { cast } from '../../../java/runtime/core/types';
import type { Context } from '../../content/context';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { MarginLayoutParams, type LayoutParams } from '../../view/layout-params';
import type { View } from '../../view/view';

@javaClass('public static class android.widget.LinearLayout$LayoutParams extends ViewGroup.MarginLayoutParams', {
  constructors: 'inherited',
})
export class LinearLayoutParams extends MarginLayoutParams {
  @java('public float weight') weight = 0;
  /** Below zero, the layout's own gravity counts. */
  @java('public int gravity') gravity = -1;

  @java('public LayoutParams(int width, int height, float weight)')
  initWithWeight(width: number, height: number, weight: number): void {
    this.initWithSize(width, height);
    this.weight = weight;
  }

  @java('public LayoutParams(LinearLayout.LayoutParams source)')
  override copyFrom(source: LayoutParams): void {
    super.copyFrom(source);
    if (!(source instanceof LinearLayoutParams)) return;
    this.weight = source.weight;
    this.gravity = source.gravity;
  }

  protected override readAttributes(attributes: StyledAttributes, context: Context): void {
    super.readAttributes(attributes, context);
    this.weight = attributes.float('layout_weight', 0);
    this.gravity = attributes.integer('layout_gravity', -1);
  }
}

export function linearParamsOf(child: View): LinearLayoutParams {
  return cast(child.getLayoutParams(), LinearLayoutParams);
}
