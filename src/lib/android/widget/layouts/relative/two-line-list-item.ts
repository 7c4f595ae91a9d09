import { java, javaClass } from '../../../../java/runtime/core/declare';
import { builtInId } from '../../../r';
import type { View } from '../../../view/view';
import { RelativeLayout } from './relative-layout';

/** The root of `simple_list_item_2`. */
@javaClass('public class android.widget.TwoLineListItem extends RelativeLayout', { constructors: 'inherited' })
export class TwoLineListItem extends RelativeLayout {
  @java('public TextView getText1()')
  getText1(): View | null {
    return this.findViewById(builtInId('android:id/text1'));
  }

  @java('public TextView getText2()')
  getText2(): View | null {
    return this.findViewById(builtInId('android:id/text2'));
  }
}
