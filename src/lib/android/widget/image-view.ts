import { java, javaClass } from '../../java/runtime/core/declare';
import { requireNonNull } from '../../java/runtime/core/nulls';
import type { ColorStateList } from '../content/res/color-state-list';
import { NotFoundException } from '../content/res/not-found-exception';
import type { StyledAttributes } from '../content/res/styled-attributes';
import { addDrawing, addSemantics, type ViewDraft } from '../frame/view-draft';
import { OPAQUE } from '../graphics/argb';
import type { Bitmap } from '../graphics/bitmap';
import { BitmapDrawable } from '../graphics/drawable/bitmap-drawable';
import type { Drawable } from '../graphics/drawable/drawable';
import { checkTintMode, type PorterDuffMode } from '../graphics/porter-duff';
import type { Uri } from '../net/uri';
import { systemLog } from '../system/trace';
import { NO_INSETS } from '../view/layers/view-spacing';
import { isExact, resolveSize, resolveSizeAndState } from '../view/measure-spec';
import { View } from '../view/view';
import { spellDrawable, traceChange } from '../view/view-tracing';
import { SCALE_TYPES, ScaleType, type Size } from './scale-type';

const UNLIMITED = 2 ** 31 - 1;

@javaClass('public class android.widget.ImageView extends View', { constructors: 'inherited' })
export class ImageView extends View {
  /** AppCompat's image views read `app:srcCompat` and `app:tint`, and crash on an id that names no drawable. */
  protected readonly isAppCompat: boolean = false;
  private image: Drawable | null = null;
  private scaleType = ScaleType.FIT_CENTER;
  private adjustsViewBounds = false;
  private maxWidth = UNLIMITED;
  private maxHeight = UNLIMITED;
  private cropsToPadding = false;
  private alignsBaselineToBottom = false;
  private imageTint: ColorStateList | null = null;
  private colorFilter: number | undefined;
  private imageAlpha = OPAQUE;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.image = this.watch(
      attributes.drawable('src') ?? (this.isAppCompat ? attributes.drawable('app:srcCompat') : null),
    );
    this.imageTint = (this.isAppCompat ? attributes.colors('app:tint') : null) ?? attributes.colors('tint');
    this.adjustsViewBounds = attributes.boolean('adjustViewBounds', false);
    this.scaleType = SCALE_TYPES[attributes.integer('scaleType', -1)] ?? this.scaleType;
    this.maxWidth = attributes.dimension('maxWidth', UNLIMITED);
    this.maxHeight = attributes.dimension('maxHeight', UNLIMITED);
    this.cropsToPadding = attributes.boolean('cropToPadding', false);
    this.alignsBaselineToBottom = attributes.boolean('baselineAlignBottom', false);
  }

  @java('public Drawable getDrawable()')
  getDrawable(): Drawable | null {
    return this.image;
  }

  /** Asks for a layout only if the new image has another size. */
  @java('public void setImageBitmap(Bitmap bitmap)')
  setImageBitmap(bitmap: Bitmap | null): void {
    this.setImageDrawable(new BitmapDrawable(bitmap));
  }

  @java('public void setImageDrawable(Drawable drawable)')
  setImageDrawable(drawable: Drawable | null): void {
    traceChange(this, 'image', [this.image, drawable], spellDrawable);
    const old = this.imageSize();
    this.image = this.watch(drawable);
    const { width, height } = this.imageSize();
    if (width !== old.width || height !== old.height) this.requestLayout();
    this.redescribe();
  }

  /** An id that names no drawable leaves the view empty. */
  @java('public void setImageResource(int resId)')
  setImageResource(id: number): void {
    this.setImageDrawable(this.findDrawable(id));
  }

  /** The phone has no files or providers of pictures, so only the address of one of the app's drawables shows one. */
  @java('public void setImageURI(Uri uri)')
  setImageURI(uri: Uri | null): void {
    if (uri?.getScheme() === 'android.resource') return this.setImageResource(this.resourceAt(uri));
    if (uri) systemLog('W', 'ImageView', `resolveUri failed on bad bitmap uri: ${uri.toString()}`);
    this.setImageDrawable(null);
  }

  /** Its path is either an id, or a type and a name. */
  private resourceAt(uri: Uri): number {
    const path = uri.getPath()?.slice(1) ?? '';
    return Number(path) || this.getResources().getIdentifier(path, null, uri.getAuthority());
  }

  private findDrawable(id: number): Drawable | null {
    try {
      return this.loadDrawable(id);
    } catch (caught) {
      if (this.isAppCompat || !(caught instanceof NotFoundException)) throw caught;
      systemLog('W', 'ImageView', `Unable to find resource: ${id}`);
      return null;
    }
  }

  @java('public ImageView.ScaleType getScaleType()')
  getScaleType(): ScaleType {
    return this.scaleType;
  }

  @java('public void setScaleType(ImageView.ScaleType scaleType)')
  setScaleType(scaleType: ScaleType | null): void {
    if (scaleType === this.scaleType) return;
    this.scaleType = requireNonNull(scaleType);
    this.requestLayout();
  }

  @java('public boolean getAdjustViewBounds()')
  getAdjustViewBounds(): boolean {
    return this.adjustsViewBounds;
  }

  @java('public void setAdjustViewBounds(boolean adjustViewBounds)')
  setAdjustViewBounds(adjusts: boolean): void {
    this.adjustsViewBounds = adjusts;
    if (adjusts) this.setScaleType(ScaleType.FIT_CENTER);
  }

  @java('public void setMaxWidth(int maxWidth)')
  setMaxWidth(width: number): void {
    this.maxWidth = width;
  }

  @java('public void setMaxHeight(int maxHeight)')
  setMaxHeight(height: number): void {
    this.maxHeight = height;
  }

  @java('public void setCropToPadding(boolean cropToPadding)')
  setCropToPadding(crops: boolean): void {
    this.cropsToPadding = crops;
    this.redescribe();
  }

  @java('public ColorStateList getImageTintList()')
  getImageTintList(): ColorStateList | null {
    return this.imageTint;
  }

  @java('public void setImageTintList(ColorStateList tint)')
  setImageTintList(tint: ColorStateList | null): void {
    this.imageTint = tint;
    this.redescribe();
  }

  @java('public final void setColorFilter(int color)')
  @java('public final void setColorFilter(int color, PorterDuff.Mode mode)')
  setColorFilter(color: number, mode: PorterDuffMode | null = null): void {
    checkTintMode(mode);
    this.colorFilter = color;
    this.redescribe();
  }

  @java('public final void clearColorFilter()')
  clearColorFilter(): void {
    this.colorFilter = undefined;
    this.redescribe();
  }

  @java('public int getImageAlpha()')
  getImageAlpha(): number {
    return this.imageAlpha;
  }

  @java('public void setImageAlpha(int alpha)')
  @java('public void setAlpha(int alpha)')
  setImageAlpha(alpha: number): void {
    this.imageAlpha = alpha & OPAQUE;
    this.redescribe();
  }

  override getBaseline(): number {
    return this.alignsBaselineToBottom ? this.getMeasuredHeight() : -1;
  }

  private imageSize(): Size {
    return { width: this.image?.getIntrinsicWidth() ?? -1, height: this.image?.getIntrinsicHeight() ?? -1 };
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    // An image with no size of its own, such as a colour, counts as one px.
    const least = this.image ? 1 : 0;
    const { width, height } = this.imageSize();
    const image = { width: Math.max(width, least), height: Math.max(height, least) };
    if (this.image && this.adjustsViewBounds) return this.measureInProportion(image, widthSpec, heightSpec);
    this.setMeasuredDimension(
      resolveSizeAndState(
        Math.max(image.width + this.horizontalPadding, this.getSuggestedMinimumWidth()),
        widthSpec,
        0,
      ),
      resolveSizeAndState(
        Math.max(image.height + this.verticalPadding, this.getSuggestedMinimumHeight()),
        heightSpec,
        0,
      ),
    );
  }

  /** A free side follows the other. If both are free, the view only ever shrinks to get the image's shape. */
  private measureInProportion(image: Size, widthSpec: number, heightSpec: number): void {
    const { horizontalPadding, verticalPadding } = this;
    const fitWidth = (inner: number): number =>
      resolveSize(Math.min(inner + horizontalPadding, this.maxWidth), widthSpec);
    const fitHeight = (inner: number): number =>
      resolveSize(Math.min(inner + verticalPadding, this.maxHeight), heightSpec);
    const aspect = Math.fround(image.width / image.height);
    let width = fitWidth(image.width);
    let height = fitHeight(image.height);
    const widthForHeight = Math.trunc(Math.fround(aspect * (height - verticalPadding)));
    const heightForWidth = Math.trunc(Math.fround((width - horizontalPadding) / aspect));
    const isInShape = Math.fround((width - horizontalPadding) / (height - verticalPadding)) === aspect;

    if (isInShape) return this.setMeasuredDimension(width, height);
    if (isExact(heightSpec)) width = fitWidth(widthForHeight);
    else if (isExact(widthSpec)) height = fitHeight(heightForWidth);
    else if (widthForHeight + horizontalPadding <= width) width = widthForHeight + horizontalPadding;
    else height = Math.min(height, heightForWidth + verticalPadding);
    this.setMeasuredDimension(width, height);
  }

  protected override describeContent(draft: ViewDraft): void {
    if (this.getContentDescription() !== null) addSemantics(draft, { role: 'image' });
    const { left, top } = this.padding;
    const room = {
      left,
      top,
      width: draft.width - this.horizontalPadding,
      height: draft.height - this.verticalPadding,
    };
    if (!this.image || room.width <= 0 || room.height <= 0) return;

    const state = this.drawableState;
    const tint = this.colorFilter ?? this.imageTint?.colorFor(state);
    const box = this.scaleType.place(this.imageSize(), room);
    addDrawing(draft, box, this.image.toPicture(state, tint, this.imageAlpha / OPAQUE));
    if (box.width > room.width || box.height > room.height) draft.clip = this.cropsToPadding ? this.padding : NO_INSETS;
  }
}
