import { java, javaClass } from '../../../java/runtime/core/declare';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { Picture } from '../../frame/picture';
import { addDrawing, type ViewDraft } from '../../frame/view-draft';
import { faded } from '../../graphics/argb';
import { resolveSize } from '../../view/measure-spec';
import { addSubstitute, appCompatClass } from '../app-compat';
import { accentColor, foregroundColor } from '../theme-colors';
import { AbsSeekBar } from './abs-seek-bar';

const DEFAULTS = { stars: 5, step: 0.5 };
const EMPTY_OPACITY = 0.26;
const GRID = 24;
/** Stars beyond this many px are far off any screen, and are left out. */
const MOST_WIDTH = 2000;
const STAR = 'M12 2l2.9 6.6 7.1.7-5.4 4.8 1.6 7-6.2-3.7-6.2 3.7 1.6-7L2 9.3l7.1-.7z';

@javaClass('public interface android.widget.RatingBar$OnRatingBarChangeListener', {
  abstract: { onRatingChanged: 'void onRatingChanged(RatingBar ratingBar, float rating, boolean fromUser)' },
})
export abstract class RatingListener extends JavaObject {
  abstract onRatingChanged(bar: RatingBar, rating: number, isFromUser: boolean): void;
}

/** Its progress counts steps, so five stars in halves have a maximum of 10. */
@javaClass('public class android.widget.RatingBar extends AbsSeekBar', { constructors: 'inherited' })
export class RatingBar extends AbsSeekBar {
  protected override readonly touchLead = 0.6;
  private starCount = DEFAULTS.stars;
  private listener: RatingListener | null = null;
  private progressAtTouch = 0;

  protected override defaultStyle(): string {
    return 'ratingBarStyle';
  }

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.setNumStars(attributes.integer('numStars', DEFAULTS.stars));
    this.setIsIndicator(attributes.boolean('isIndicator', false));
    this.setStepSize(attributes.float('stepSize', DEFAULTS.step));
    this.setRating(attributes.float('rating', 0));
  }

  @java('public int getNumStars()')
  getNumStars(): number {
    return this.starCount;
  }

  @java('public void setNumStars(int numStars)')
  setNumStars(count: number): void {
    if (count > 0) this.starCount = count;
    this.requestLayout();
  }

  @java('public float getRating()')
  getRating(): number {
    return Math.fround(this.share * this.starCount);
  }

  @java('public void setRating(float rating)')
  setRating(rating: number): void {
    this.setProgress(Math.round(Math.fround((rating * this.getMax()) / this.starCount)));
  }

  @java('public float getStepSize()')
  getStepSize(): number {
    return Math.fround(this.starCount / this.getMax());
  }

  @java('public void setStepSize(float stepSize)')
  setStepSize(step: number): void {
    if (!(step > 0)) return;
    const steps = Math.fround(this.starCount / step);
    const progress = Math.trunc(steps * this.share);
    this.setMax(Math.trunc(steps));
    this.setProgress(progress);
  }

  override setMax(max: number): void {
    if (max > 0) super.setMax(max);
  }

  @java('public boolean isIndicator()')
  isIndicator(): boolean {
    return !this.isAdjustable;
  }

  /** One that can be set is focusable, and so takes the clicks of a row that it is in. */
  @java('public void setIsIndicator(boolean isIndicator)')
  setIsIndicator(isIndicator: boolean): void {
    this.isAdjustable = !isIndicator;
    this.setFocusability(isIndicator ? RatingBar.FOCUSABLE_AUTO : RatingBar.FOCUSABLE);
  }

  @java('public void setOnRatingBarChangeListener(RatingBar.OnRatingBarChangeListener listener)')
  setOnRatingBarChangeListener(listener: RatingListener | null): void {
    this.listener = listener;
  }

  /** The user's changes are told once, when the finger lifts. */
  protected reportProgress(isFromUser: boolean): void {
    if (!isFromUser) this.listener?.onRatingChanged(this, this.getRating(), false);
  }

  protected reportTracking(isTracking: boolean): void {
    if (isTracking) this.progressAtTouch = this.getProgress();
    else if (this.getProgress() !== this.progressAtTouch) this.listener?.onRatingChanged(this, this.getRating(), true);
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    super.onMeasure(widthSpec, heightSpec);
    this.setMeasuredDimension(resolveSize(this.ownWidth * this.starCount, widthSpec), this.getMeasuredHeight());
  }

  /** As on a phone, stars fill the width, so a bar that does not wrap its content shows too many. */
  protected override describeContent(draft: ViewDraft): void {
    this.describeRange(draft, `${Number(this.getRating().toFixed(2))} of ${this.starCount} stars`);
    const width = draft.width - this.horizontalPadding;
    const row = { left: this.padding.left, top: this.padding.top, width, height: this.ownWidth };
    const color = this.progressTint?.getDefaultColor() ?? accentColor(this.context);
    addDrawing(draft, row, this.stars(width, faded(foregroundColor(this.context), EMPTY_OPACITY)));
    addDrawing(draft, { ...row, width: width * this.share }, this.stars(width * this.share, color));
  }

  private stars(width: number, fill: number): Picture | undefined {
    if (width <= 0 || this.ownWidth <= 0) return undefined;
    const count = Math.min(width, MOST_WIDTH) / this.ownWidth;
    const paths = Array.from({ length: Math.ceil(count) }, (_, index) => ({
      data: STAR,
      fill,
      transform: `translate(${index * GRID})`,
    }));
    return { kind: 'vector', viewportWidth: (GRID * width) / this.ownWidth, viewportHeight: GRID, paths };
  }
}

@appCompatClass('AppCompatRatingBar', 'RatingBar')
export class AppCompatRatingBar extends RatingBar {}

addSubstitute('RatingBar', AppCompatRatingBar);
