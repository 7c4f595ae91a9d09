import { java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Context } from '../../content/context';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { horizontalAlignment, verticalAlignment, type Alignment } from '../../view/gravity';
import { MarginLayoutParams, WRAP_CONTENT } from '../../view/layout-params';
import type { Wish } from './grid-tracks';

export const UNDEFINED = -(2 ** 31);

@javaClass('public abstract static class android.widget.GridLayout$Alignment')
export class GridAlignment extends JavaObject {
  constructor(readonly name: Alignment = 'none') {
    super();
  }
}

/** A child's place along one axis. */
@javaClass('public static class android.widget.GridLayout$Spec')
export class Spec extends JavaObject implements Wish {
  readonly start: number | undefined;

  constructor(
    start = UNDEFINED,
    readonly span = 1,
    readonly alignment: Alignment = 'none',
    readonly weight = 0,
  ) {
    super();
    this.start = start === UNDEFINED ? undefined : start;
  }

  aligned(alignment: Alignment): Spec {
    return new Spec(this.start, this.span, alignment, this.weight);
  }
}

@javaClass('public static class android.widget.GridLayout$LayoutParams extends ViewGroup.MarginLayoutParams')
export class GridParams extends MarginLayoutParams {
  @java('public GridLayout.Spec rowSpec') rowSpec = new Spec();
  @java('public GridLayout.Spec columnSpec') columnSpec = new Spec();
  override width = WRAP_CONTENT;
  override height = WRAP_CONTENT;

  @java('public LayoutParams()')
  @java('public LayoutParams(GridLayout.Spec rowSpec, GridLayout.Spec columnSpec)')
  init(rowSpec: Spec | null = this.rowSpec, columnSpec: Spec | null = this.columnSpec): void {
    this.rowSpec = requireNonNull(rowSpec);
    this.columnSpec = requireNonNull(columnSpec);
  }

  @java('public void setGravity(int gravity)')
  setGravity(gravity: number): void {
    this.rowSpec = this.rowSpec.aligned(verticalAlignment(gravity));
    this.columnSpec = this.columnSpec.aligned(horizontalAlignment(gravity));
  }

  /** A grid's children alone may leave out their sizes. */
  protected override readSize(attributes: StyledAttributes): void {
    this.width = attributes.layoutDimension('layout_width', WRAP_CONTENT);
    this.height = attributes.layoutDimension('layout_height', WRAP_CONTENT);
  }

  protected override readAttributes(attributes: StyledAttributes, context: Context): void {
    super.readAttributes(attributes, context);
    const read = (name: string): Spec =>
      new Spec(
        attributes.integer(name, UNDEFINED),
        attributes.integer(`${name}Span`, 1),
        'none',
        attributes.float(`${name}Weight`, 0),
      );
    this.init(read('layout_row'), read('layout_column'));
    this.setGravity(attributes.integer('layout_gravity', 0));
  }
}
