import { constant, java, javaClass } from '../../java/runtime/core/declare';
import { requireNonNull } from '../../java/runtime/core/nulls';
import { JavaObject } from '../../java/runtime/lang/object';
import type { Context } from '../content/context';
import { styledAttributes, type StyledAttributes } from '../content/res/styled-attributes';
import type { AttributeSet } from '../util/attribute-set';
import { supportsRtl } from './layout-direction';

export const MATCH_PARENT = -1;
export const WRAP_CONTENT = -2;

/** A subclass overrides `readAttributes` and `copyFrom` for the fields that it adds. */
@javaClass('public static class android.view.ViewGroup$LayoutParams')
export class LayoutParams extends JavaObject {
  @constant static readonly FILL_PARENT = MATCH_PARENT;
  @constant static readonly MATCH_PARENT = MATCH_PARENT;
  @constant static readonly WRAP_CONTENT = WRAP_CONTENT;

  @java('public int width') width = 0;
  @java('public int height') height = 0;

  @java('public LayoutParams(int width, int height)')
  initWithSize(width: number, height: number): void {
    this.width = width;
    this.height = height;
  }

  @java('public LayoutParams(Context context, AttributeSet attrs)')
  initFromXml(context: Context | null, attrs: AttributeSet | null): void {
    const owner = requireNonNull(context);
    this.readAttributes(styledAttributes(owner, attrs), owner);
  }

  @java('public LayoutParams(ViewGroup.LayoutParams source)')
  initFrom(source: LayoutParams | null): void {
    const { width, height } = requireNonNull(source);
    this.initWithSize(width, height);
  }

  /** Takes all that the two kinds of params have in common. */
  copyFrom(source: LayoutParams): void {
    this.initFrom(source);
  }

  /** Called when a view is given these params. */
  resolveDirection(): void {}

  protected readAttributes(attributes: StyledAttributes, _context: Context): void {
    this.readSize(attributes);
  }

  protected readSize(attributes: StyledAttributes): void {
    this.width = attributes.requiredLayoutDimension('layout_width');
    this.height = attributes.requiredLayoutDimension('layout_height');
  }
}

@javaClass('public static class android.view.ViewGroup$MarginLayoutParams extends ViewGroup.LayoutParams', {
  constructors: 'inherited',
})
export class MarginLayoutParams extends LayoutParams {
  @java('public int leftMargin') leftMargin = 0;
  @java('public int topMargin') topMargin = 0;
  @java('public int rightMargin') rightMargin = 0;
  @java('public int bottomMargin') bottomMargin = 0;
  private startMargin: number | undefined;
  private endMargin: number | undefined;

  get horizontalMargins(): number {
    return this.leftMargin + this.rightMargin;
  }

  get verticalMargins(): number {
    return this.topMargin + this.bottomMargin;
  }

  @java('public MarginLayoutParams(ViewGroup.MarginLayoutParams source)')
  initWithMarginsFrom(source: MarginLayoutParams | null): void {
    MarginLayoutParams.prototype.copyFrom.call(this, requireNonNull(source));
  }

  override copyFrom(source: LayoutParams): void {
    super.copyFrom(source);
    if (!(source instanceof MarginLayoutParams)) return;
    this.setMargins(source.leftMargin, source.topMargin, source.rightMargin, source.bottomMargin);
    this.startMargin = source.startMargin;
    this.endMargin = source.endMargin;
  }

  override resolveDirection(): void {
    if (!this.isMarginRelative()) return;
    this.leftMargin = this.startMargin ?? 0;
    this.rightMargin = this.endMargin ?? 0;
  }

  @java('public void setMargins(int left, int top, int right, int bottom)')
  setMargins(left: number, top: number, right: number, bottom: number): void {
    this.leftMargin = left;
    this.topMargin = top;
    this.rightMargin = right;
    this.bottomMargin = bottom;
  }

  @java('public void setMarginStart(int start)')
  setMarginStart(start: number): void {
    this.startMargin = start;
  }

  @java('public void setMarginEnd(int end)')
  setMarginEnd(end: number): void {
    this.endMargin = end;
  }

  @java('public int getMarginStart()')
  getMarginStart(): number {
    return this.startMargin ?? this.leftMargin;
  }

  @java('public int getMarginEnd()')
  getMarginEnd(): number {
    return this.endMargin ?? this.rightMargin;
  }

  @java('public boolean isMarginRelative()')
  isMarginRelative(): boolean {
    return this.startMargin !== undefined || this.endMargin !== undefined;
  }

  protected override readAttributes(attributes: StyledAttributes, context: Context): void {
    super.readAttributes(attributes, context);
    const margin = attributes.dimension('layout_margin', -1);
    if (margin >= 0) return this.setMargins(margin, margin, margin, margin);

    const vertical = attributes.dimension('layout_marginVertical', -1);
    this.topMargin = vertical >= 0 ? vertical : attributes.dimension('layout_marginTop', 0);
    this.bottomMargin = vertical >= 0 ? vertical : attributes.dimension('layout_marginBottom', 0);
    this.readSideMargins(attributes, context);
  }

  private readSideMargins(attributes: StyledAttributes, context: Context): void {
    const given = (name: string): number | undefined =>
      attributes.has(name) ? attributes.dimension(name, 0) : undefined;
    const horizontal = attributes.dimension('layout_marginHorizontal', -1);
    const start = given('layout_marginStart');
    const end = given('layout_marginEnd');
    this.leftMargin = horizontal >= 0 ? horizontal : (given('layout_marginLeft') ?? start ?? 0);
    this.rightMargin = horizontal >= 0 ? horizontal : (given('layout_marginRight') ?? end ?? 0);
    if (!supportsRtl(context)) return;
    this.startMargin = start;
    this.endMargin = end;
  }
}

export type ParamsType = new () => LayoutParams;

export function createParams<Params extends LayoutParams>(
  type: new () => Params,
  width: number,
  height: number,
): Params {
  const params = new type();
  params.initWithSize(width, height);
  return params;
}

export function readParams<Params extends LayoutParams>(
  type: new () => Params,
  context: Context,
  attrs: AttributeSet | null,
): Params {
  const params = new type();
  params.initFromXml(context, attrs);
  return params;
}

export function convertParams<Params extends LayoutParams>(type: new () => Params, source: LayoutParams): Params {
  const params = new type();
  params.copyFrom(source);
  return params;
}
