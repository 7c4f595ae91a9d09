// The kinds of tween.
import { java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import type { View } from '../view';
import { Animation, type Pose } from './animation';
import { distancesOf, pixelsOf, readDistance, type Distance } from './distance';

type Range = readonly [from: number, to: number];

function between([from, to]: Range, fraction: number): number {
  return from + (to - from) * fraction;
}

function readRange(attributes: StyledAttributes, name: string, fallback: number): Range {
  return [attributes.float(`from${name}`, fallback), attributes.float(`to${name}`, fallback)];
}

@javaClass('public class android.view.animation.AlphaAnimation extends Animation')
export class AlphaAnimation extends Animation {
  private range: Range = [1, 1];

  @java('public AlphaAnimation(float fromAlpha, float toAlpha)')
  init(from: number, to: number): void {
    this.range = [from, to];
  }

  override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.range = readRange(attributes, 'Alpha', 1);
  }

  protected shape(pose: Pose, fraction: number): void {
    pose.alpha *= between(this.range, fraction);
  }
}

/** A view is drawn turned and scaled about its centre, so these shift it to keep their own pivot in place. */
abstract class PivotedAnimation extends Animation {
  protected pivot = distancesOf([], 2);

  override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.pivot = [readDistance(attributes, 'pivotX'), readDistance(attributes, 'pivotY')];
  }

  protected pivotFromCentre(view: View): { x: number; y: number } {
    return {
      x: pixelsOf(this.pivot[0], view, 'getWidth') - view.getWidth() / 2,
      y: pixelsOf(this.pivot[1], view, 'getHeight') - view.getHeight() / 2,
    };
  }
}

const PIVOT = 'float pivotX, float pivotY';
const TYPED_PIVOT = 'int pivotXType, float pivotX, int pivotYType, float pivotY';

@javaClass('public class android.view.animation.RotateAnimation extends Animation')
export class RotateAnimation extends PivotedAnimation {
  private range: Range = [0, 0];

  @java('public RotateAnimation(float fromDegrees, float toDegrees)')
  @java(`public RotateAnimation(float fromDegrees, float toDegrees, ${PIVOT})`)
  @java(`public RotateAnimation(float fromDegrees, float toDegrees, ${TYPED_PIVOT})`)
  init(from: number, to: number, ...pivot: number[]): void {
    this.range = [from, to];
    this.pivot = distancesOf(pivot, 2);
  }

  override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.range = readRange(attributes, 'Degrees', 0);
  }

  protected shape(pose: Pose, fraction: number, view: View): void {
    const degrees = between(this.range, fraction);
    const radians = (degrees * Math.PI) / 180;
    const { x, y } = this.pivotFromCentre(view);
    pose.rotation += degrees;
    pose.translationX += x - (x * Math.cos(radians) - y * Math.sin(radians));
    pose.translationY += y - (x * Math.sin(radians) + y * Math.cos(radians));
  }
}

const SCALES = 'float fromX, float toX, float fromY, float toY';

@javaClass('public class android.view.animation.ScaleAnimation extends Animation')
export class ScaleAnimation extends PivotedAnimation {
  private across: Range = [0, 0];
  private down: Range = [0, 0];

  @java(`public ScaleAnimation(${SCALES})`)
  @java(`public ScaleAnimation(${SCALES}, ${PIVOT})`)
  @java(`public ScaleAnimation(${SCALES}, ${TYPED_PIVOT})`)
  init(fromX: number, toX: number, fromY: number, toY: number, ...pivot: number[]): void {
    this.across = [fromX, toX];
    this.down = [fromY, toY];
    this.pivot = distancesOf(pivot, 2);
  }

  override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.across = readRange(attributes, 'XScale', 0);
    this.down = readRange(attributes, 'YScale', 0);
  }

  protected shape(pose: Pose, fraction: number, view: View): void {
    const [scaleX, scaleY] = [between(this.across, fraction), between(this.down, fraction)];
    const { x, y } = this.pivotFromCentre(view);
    pose.scaleX *= scaleX;
    pose.scaleY *= scaleY;
    pose.translationX += x * (1 - scaleX);
    pose.translationY += y * (1 - scaleY);
  }
}

@javaClass('public class android.view.animation.TranslateAnimation extends Animation')
export class TranslateAnimation extends Animation {
  /** From x, to x, from y and to y. */
  private distances: readonly Distance[] = [];

  @java('public TranslateAnimation(float fromX, float toX, float fromY, float toY)')
  @java(
    'public TranslateAnimation(int fromXType, float fromX, int toXType, float toX, ' +
      'int fromYType, float fromY, int toYType, float toY)',
  )
  init(...values: number[]): void {
    this.distances = distancesOf(values, 4);
  }

  override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.distances = ['fromXDelta', 'toXDelta', 'fromYDelta', 'toYDelta'].map((name) => readDistance(attributes, name));
  }

  protected shape(pose: Pose, fraction: number, view: View): void {
    const [fromX, toX, fromY, toY] = this.distances;
    pose.translationX += between([pixelsOf(fromX, view, 'getWidth'), pixelsOf(toX, view, 'getWidth')], fraction);
    pose.translationY += between([pixelsOf(fromY, view, 'getHeight'), pixelsOf(toY, view, 'getHeight')], fraction);
  }
}

@javaClass('public class android.view.animation.AnimationSet extends Animation')
export class AnimationSet extends Animation {
  private readonly parts: Animation[] = [];
  private hasOwnDuration = false;

  @java('public AnimationSet(boolean shareInterpolator)')
  init(): void {}

  @java('public void addAnimation(Animation animation)')
  addAnimation(given: Animation | null): void {
    const part = requireNonNull(given);
    this.parts.push(part);
    if (this.hasOwnDuration) part.setDuration(this.getDuration());
  }

  /** It takes the place of each part's. */
  override setDuration(millis: bigint): void {
    super.setDuration(millis);
    this.hasOwnDuration = true;
    for (const part of this.parts) part.setDuration(millis);
  }

  override getDuration(): bigint {
    return this.parts.reduce(
      (most, part) => (part.getDuration() > most ? part.getDuration() : most),
      BigInt(this.duration),
    );
  }

  override get totalMillis(): number {
    return this.startOffset + this.parts.reduce((most, part) => Math.max(most, part.totalMillis), 0);
  }

  override poseAt(pose: Pose, millis: number, view: View): void {
    for (const part of this.parts) part.poseAt(pose, Math.max(0, millis - this.startOffset), view);
  }

  protected shape(): void {}
}
