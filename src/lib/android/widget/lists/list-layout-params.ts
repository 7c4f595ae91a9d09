import { java, javaClass } from '../../../java/runtime/core/declare';
import { LayoutParams } from '../../view/layout-params';

/** Only a width and a height, which is why margins on a row's root never work. */
@javaClass('public static class android.widget.AbsListView$LayoutParams extends ViewGroup.LayoutParams', {
  constructors: 'inherited',
})
export class ListLayoutParams extends LayoutParams {
  /** The list asks the adapter for the type anyway, so Android does not use the one given here either. */
  @java('public LayoutParams(int width, int height, int viewType)')
  initWithType(width: number, height: number, _viewType: number): void {
    this.initWithSize(width, height);
  }
}
