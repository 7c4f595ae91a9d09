import { java, javaClass } from '../../../java/runtime/core/declare';
import { notSimulated } from '../../../java/runtime/core/halt';
import { cast } from '../../../java/runtime/core/types';
import type { Context } from '../../content/context';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { MarginLayoutParams } from '../../view/layout-params';
import { View } from '../../view/view';

const BELOW_APP_BAR = /AppBarLayout\$ScrollingViewBehavior$/;

@javaClass(
  'public static class androidx.coordinatorlayout.widget.CoordinatorLayout$LayoutParams ' +
    'extends ViewGroup.MarginLayoutParams',
  { constructors: 'inherited' },
)
export class CoordinatorParams extends MarginLayoutParams {
  @java('public int gravity') gravity = 0;
  @java('public int anchorGravity') anchorGravity = 0;
  liesBelowAppBar = false;
  private anchorId: number = View.NO_ID;

  @java('public int getAnchorId()')
  getAnchorId(): number {
    return this.anchorId;
  }

  @java('public void setAnchorId(int id)')
  setAnchorId(id: number): void {
    this.anchorId = id;
  }

  protected override readAttributes(attributes: StyledAttributes, context: Context): void {
    super.readAttributes(attributes, context);
    this.gravity = attributes.integer('layout_gravity', 0);
    this.anchorGravity = attributes.integer('app:layout_anchorGravity', 0);
    this.anchorId = attributes.resourceId('app:layout_anchor', View.NO_ID);
    const behavior = attributes.string('app:layout_behavior');
    this.liesBelowAppBar = BELOW_APP_BAR.test(behavior ?? '');
    if (behavior && !this.liesBelowAppBar) notSimulated(`The layout_behavior ${behavior}`);
  }
}

export function paramsOf(child: View): CoordinatorParams {
  return cast(child.getLayoutParams(), CoordinatorParams);
}
