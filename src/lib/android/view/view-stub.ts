import { java, javaClass } from '../../java/runtime/core/declare';
import { IllegalArgumentException, IllegalStateException } from '../../java/runtime/lang/exceptions';
import type { StyledAttributes } from '../content/res/styled-attributes';
import { LayoutInflater } from './layout-inflater';
import { View } from './view';

/** Stands in for a layout until that is needed, and is then replaced by it. */
@javaClass('public final class android.view.ViewStub extends View', { constructors: 'inherited' })
export class ViewStub extends View {
  private layoutId = 0;
  private inflatedId = View.NO_ID;
  private inflated: View | undefined;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.layoutId = attributes.resourceId('layout');
    this.inflatedId = attributes.resourceId('inflatedId', View.NO_ID);
    super.setVisibility(View.GONE);
  }

  @java('public void setLayoutResource(int layoutResource)')
  setLayoutResource(id: number): void {
    this.layoutId = id;
  }

  @java('public void setInflatedId(int inflatedId)')
  setInflatedId(id: number): void {
    this.inflatedId = id;
  }

  override setVisibility(visibility: number): void {
    if (this.inflated) return this.inflated.setVisibility(visibility);
    super.setVisibility(visibility);
    if (visibility !== View.GONE) this.inflate('framework');
  }

  @java('public View inflate()')
  inflateForApp(): View {
    return this.inflate('app');
  }

  private inflate(by: 'app' | 'framework'): View {
    const { parent } = this;
    if (!parent) throw new IllegalStateException('ViewStub must have a non-null ViewGroup viewParent');
    if (this.layoutId === 0) throw new IllegalArgumentException('ViewStub must have a valid layoutResource');

    const view = LayoutInflater.from(this.context).inflate(this.layoutId, parent, false, by);
    if (this.inflatedId !== View.NO_ID) view.setId(this.inflatedId);
    const index = parent.indexOfChild(this);
    parent.removeViewInLayout(this);
    parent.addViewAtWithParams(view, index, this.getLayoutParams());
    this.inflated = view;
    return view;
  }
}
