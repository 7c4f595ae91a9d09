import { java, javaClass } from '../../../java/runtime/core/declare';
import { JavaObject } from '../../../java/runtime/lang/object';
import { Typeface } from '../../graphics/typeface';
import type { TextPaint } from '../text-paint';

@javaClass('public abstract class android.text.style.CharacterStyle', {
  constructors: 'default',
  abstract: { updateDrawState: 'public abstract void updateDrawState(TextPaint paint)' },
})
export abstract class CharacterStyle extends JavaObject {
  abstract updateDrawState(paint: TextPaint): void;
}

/** A span that is made from one value. */
abstract class ValueSpan<Value> extends CharacterStyle {
  protected value!: Value;

  /** Its Java constructor. */
  init(value: Value): this {
    this.value = value;
    return this;
  }
}

@javaClass('public class android.text.style.ForegroundColorSpan extends CharacterStyle implements Parcelable')
export class ForegroundColorSpan extends ValueSpan<number> {
  @java('public ForegroundColorSpan(int color)')
  initWithColor(color: number): void {
    this.init(color);
  }

  @java('public int getForegroundColor()')
  getForegroundColor(): number {
    return this.value;
  }

  @java('public void updateDrawState(TextPaint paint)')
  updateDrawState(paint: TextPaint): void {
    paint.setColor(this.value);
  }
}

@javaClass('public class android.text.style.BackgroundColorSpan extends CharacterStyle implements Parcelable')
export class BackgroundColorSpan extends ValueSpan<number> {
  @java('public BackgroundColorSpan(int color)')
  initWithColor(color: number): void {
    this.init(color);
  }

  @java('public int getBackgroundColor()')
  getBackgroundColor(): number {
    return this.value;
  }

  @java('public void updateDrawState(TextPaint paint)')
  updateDrawState(paint: TextPaint): void {
    paint.bgColor = this.value;
  }
}

@javaClass('public class android.text.style.UnderlineSpan extends CharacterStyle implements Parcelable', {
  constructors: 'default',
})
export class UnderlineSpan extends CharacterStyle {
  @java('public void updateDrawState(TextPaint paint)')
  updateDrawState(paint: TextPaint): void {
    paint.setUnderlineText(true);
  }
}

@javaClass('public class android.text.style.StrikethroughSpan extends CharacterStyle implements Parcelable', {
  constructors: 'default',
})
export class StrikethroughSpan extends CharacterStyle {
  @java('public void updateDrawState(TextPaint paint)')
  updateDrawState(paint: TextPaint): void {
    paint.setStrikeThruText(true);
  }
}

@javaClass('public class android.text.style.StyleSpan extends CharacterStyle implements Parcelable')
export class StyleSpan extends ValueSpan<number> {
  @java('public StyleSpan(int style)')
  initWithStyle(style: number): void {
    this.init(style);
  }

  @java('public int getStyle()')
  getStyle(): number {
    return this.value;
  }

  @java('public void updateDrawState(TextPaint paint)')
  updateDrawState(paint: TextPaint): void {
    const typeface = paint.getTypeface();
    paint.setTypeface(Typeface.styled(typeface, (typeface?.getStyle() ?? Typeface.NORMAL) | this.value));
  }
}

@javaClass('public class android.text.style.TypefaceSpan extends CharacterStyle implements Parcelable')
export class TypefaceSpan extends ValueSpan<string | null> {
  @java('public TypefaceSpan(String family)')
  initWithFamily(family: string | null): void {
    this.init(family);
  }

  @java('public void updateDrawState(TextPaint paint)')
  updateDrawState(paint: TextPaint): void {
    paint.setTypeface(Typeface.named(this.value, paint.getTypeface()?.getStyle() ?? Typeface.NORMAL));
  }
}

@javaClass('public class android.text.style.RelativeSizeSpan extends CharacterStyle implements Parcelable')
export class RelativeSizeSpan extends ValueSpan<number> {
  @java('public RelativeSizeSpan(float proportion)')
  initWithProportion(proportion: number): void {
    this.init(proportion);
  }

  @java('public void updateDrawState(TextPaint paint)')
  updateDrawState(paint: TextPaint): void {
    paint.setTextSize(paint.getTextSize() * this.value);
  }
}

@javaClass('public class android.text.style.AbsoluteSizeSpan extends CharacterStyle implements Parcelable')
export class AbsoluteSizeSpan extends ValueSpan<number> {
  /** A dp is a px here, so the two are the same. */
  @java('public AbsoluteSizeSpan(int size)')
  @java('public AbsoluteSizeSpan(int size, boolean dip)')
  initWithSize(size: number): void {
    this.init(size);
  }

  @java('public void updateDrawState(TextPaint paint)')
  updateDrawState(paint: TextPaint): void {
    paint.setTextSize(this.value);
  }
}
