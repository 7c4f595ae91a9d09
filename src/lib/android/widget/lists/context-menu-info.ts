import { java, javaClass } from '../../../java/runtime/core/declare';
import { ContextMenuInfo } from '../../view/listeners';
import type { View } from '../../view/view';

/** Tells a context menu which row was held. */
@javaClass(
  'public static class android.widget.AdapterView$AdapterContextMenuInfo implements ContextMenu.ContextMenuInfo',
)
export class AdapterContextMenuInfo extends ContextMenuInfo {
  @java('public View targetView') targetView: View | null = null;
  @java('public int position') position = 0;
  @java('public long id') id = 0n;

  @java('public AdapterContextMenuInfo(View targetView, int position, long id)')
  init(targetView: View | null, position: number, id: bigint): void {
    Object.assign(this, { targetView, position, id });
  }
}
