import { java, javaClass } from '../../java/runtime/core/declare';
import type { ColorStateList } from '../content/res/color-state-list';
import type { StyledAttributes } from '../content/res/styled-attributes';
import type { Box } from '../frame/picture';
import { addDrawing, addSemantics, type ViewDraft } from '../frame/view-draft';
import { faded } from '../graphics/argb';
import type { Parcelable } from '../os/parcelable';
import { resolveSizeAndState } from '../view/measure-spec';
import { SavedValue } from '../view/saved-state';
import { View } from '../view/view';
import { ScaleType } from './scale-type';
import { accentColor, foregroundColor } from './theme-colors';

const DEFAULT_SIZE = 24;
const BAR_THICKNESS = 4;
const TRACK_OPACITY = 0.14;
const SECONDARY_OPACITY = 0.26;

class SavedProgress extends SavedValue<readonly [progress: number, secondary: number]> {}

/** A spinning ring or, with the horizontal style, a bar. Its progress may be set from any thread. */
@javaClass('public class android.widget.ProgressBar extends View', { constructors: 'inherited' })
export class ProgressBar extends View {
  private isRing = false;
  private indeterminate = false;
  private min = 0;
  private max = 100;
  private progress = 0;
  private secondaryProgress = 0;
  protected progressTint: ColorStateList | null = null;
  private indeterminateTint: ColorStateList | null = null;
  protected ownWidth = 0;
  private ownHeight = 0;

  protected override defaultStyle(): string {
    return 'progressBarStyle';
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.isRing = attributes.boolean('indeterminateOnly', false);
    this.setMax(attributes.integer('max', this.max));
    this.setMin(attributes.integer('min', this.min));
    this.setProgress(attributes.integer('progress', 0));
    this.setSecondaryProgress(attributes.integer('secondaryProgress', 0));
    this.indeterminate = this.isRing || attributes.boolean('indeterminate', false);
    this.progressTint = attributes.colors('progressTint');
    this.indeterminateTint = attributes.colors('indeterminateTint');
    this.ownWidth = attributes.dimension('minWidth', DEFAULT_SIZE);
    this.ownHeight = attributes.dimension('minHeight', DEFAULT_SIZE);
  }

  @java('public boolean isIndeterminate()')
  isIndeterminate(): boolean {
    return this.indeterminate;
  }

  /** A ring stays indeterminate, whatever it is told. */
  @java('public void setIndeterminate(boolean indeterminate)')
  setIndeterminate(indeterminate: boolean): void {
    this.indeterminate = indeterminate || this.isRing;
    this.redescribe();
  }

  @java('public int getMin()')
  getMin(): number {
    return this.min;
  }

  @java('public void setMin(int min)')
  setMin(min: number): void {
    this.min = Math.min(min, this.max);
    this.progress = this.withinRange(this.progress);
    this.redescribe();
  }

  @java('public int getMax()')
  getMax(): number {
    return this.max;
  }

  @java('public void setMax(int max)')
  setMax(max: number): void {
    this.max = Math.max(max, this.min);
    this.progress = this.withinRange(this.progress);
    this.redescribe();
  }

  @java('public int getProgress()')
  getProgress(): number {
    return this.indeterminate ? 0 : this.progress;
  }

  @java('public void setProgress(int progress)')
  @java('public void setProgress(int progress, boolean animate)')
  setProgress(progress: number): void {
    if (!this.indeterminate) this.progress = this.withinRange(progress);
    this.redescribe();
  }

  @java('public final void incrementProgressBy(int diff)')
  incrementProgressBy(change: number): void {
    this.setProgress(this.progress + change);
  }

  @java('public int getSecondaryProgress()')
  getSecondaryProgress(): number {
    return this.indeterminate ? 0 : this.secondaryProgress;
  }

  @java('public void setSecondaryProgress(int secondaryProgress)')
  setSecondaryProgress(progress: number): void {
    if (!this.indeterminate) this.secondaryProgress = this.withinRange(progress);
    this.redescribe();
  }

  @java('public final void incrementSecondaryProgressBy(int diff)')
  incrementSecondaryProgressBy(change: number): void {
    this.setSecondaryProgress(this.secondaryProgress + change);
  }

  @java('public void setProgressTintList(ColorStateList tint)')
  setProgressTintList(tint: ColorStateList | null): void {
    this.progressTint = tint;
    this.redescribe();
  }

  @java('public void setIndeterminateTintList(ColorStateList tint)')
  setIndeterminateTintList(tint: ColorStateList | null): void {
    this.indeterminateTint = tint;
    this.redescribe();
  }

  private withinRange(progress: number): number {
    return Math.max(this.min, Math.min(progress, this.max));
  }

  override onSaveInstanceState(): Parcelable {
    return new SavedProgress(super.onSaveInstanceState(), [this.progress, this.secondaryProgress]);
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    if (!(state instanceof SavedProgress)) return;
    this.setProgress(state.value[0]);
    this.setSecondaryProgress(state.value[1]);
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    this.setMeasuredDimension(
      resolveSizeAndState(this.ownWidth + this.horizontalPadding, widthSpec, 0),
      resolveSizeAndState(this.ownHeight + this.verticalPadding, heightSpec, 0),
    );
  }

  protected override describeContent(draft: ViewDraft): void {
    addSemantics(draft, { role: 'progressbar' });
    const { left, top } = this.padding;
    const room = {
      left,
      top,
      width: draft.width - this.horizontalPadding,
      height: draft.height - this.verticalPadding,
    };
    const bar = { ...room, top: top + ((room.height - BAR_THICKNESS) >> 1), height: BAR_THICKNESS };
    const tint = this.indeterminate ? this.indeterminateTint : this.progressTint;
    const color = tint?.colorFor(this.drawableState) ?? accentColor(this.context);
    if (this.isRing)
      addDrawing(draft, ScaleType.FIT_CENTER.place({ width: 1, height: 1 }, room), {
        kind: 'busy',
        shape: 'ring',
        color,
      });
    else if (this.indeterminate) addDrawing(draft, bar, { kind: 'busy', shape: 'bar', color });
    else this.describeProgress(draft, bar, color);
  }

  private describeProgress(draft: ViewDraft, bar: Box, color: number): void {
    const fillTo = (progress: number, fill: number): void => {
      const share = this.max > this.min ? (progress - this.min) / (this.max - this.min) : 0;
      if (share > 0)
        addDrawing(draft, { ...bar, width: bar.width * Math.min(share, 1) }, { kind: 'color', color: fill });
    };
    addDrawing(draft, bar, { kind: 'color', color: faded(foregroundColor(this.context), TRACK_OPACITY) });
    fillTo(this.secondaryProgress, faded(color, SECONDARY_OPACITY));
    fillTo(this.progress, color);
  }
}
