import { javaClass } from '../../../java/runtime/core/declare';
import { FrameLayout } from '../../widget/layouts/frame-layout';

@javaClass('public final class androidx.fragment.app.FragmentContainerView extends FrameLayout', {
  constructors: 'inherited',
})
export class FragmentContainerView extends FrameLayout {}
