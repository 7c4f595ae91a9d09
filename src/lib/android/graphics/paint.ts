import { constant, java, javaClass } from '../../java/runtime/core/declare';
import { IllegalArgumentException } from '../../java/runtime/lang/exceptions';
import { JavaObject } from '../../java/runtime/lang/object';
import type { Font } from '../frame/view-frame';
import { shape } from '../text/fonts/shaping';
import { Typeface } from './typeface';

const RGB_BITS = 0xffffff;
const ALPHA_SHIFT = 24;
const BLACK = 0xff000000 | 0;
/** Those that every paint starts with. They concern only how a phone draws glyphs. */
const HIDDEN_FLAGS = 0x500;

/** The part of Paint that styles and measures text. Drawing on a Canvas is not simulated. */
@javaClass('public class android.graphics.Paint')
export class Paint extends JavaObject {
  @constant static readonly ANTI_ALIAS_FLAG = 0x01;
  @constant static readonly FILTER_BITMAP_FLAG = 0x02;
  @constant static readonly UNDERLINE_TEXT_FLAG = 0x08;
  @constant static readonly STRIKE_THRU_TEXT_FLAG = 0x10;
  @constant static readonly FAKE_BOLD_TEXT_FLAG = 0x20;

  /** Set by the view whose paint it is. */
  onChange: (() => void) | undefined;
  private flags: number = HIDDEN_FLAGS | Paint.ANTI_ALIAS_FLAG | Paint.FILTER_BITMAP_FLAG;
  private color = BLACK;
  private textSize = 12;
  private typeface: Typeface | null = null;
  private letterSpacing = 0;

  get font(): Font {
    const { family, weight, italic } = this.typeface ?? Typeface.DEFAULT;
    return { family, weight, italic, size: this.textSize };
  }

  @java('public Paint()')
  @java('public Paint(int flags)')
  init(flags = 0): void {
    this.flags |= flags;
  }

  hasFlag(flag: number): boolean {
    return (this.flags & flag) !== 0;
  }

  @java('public int getFlags()')
  getFlags(): number {
    return this.flags;
  }

  @java('public void setFlags(int flags)')
  setFlags(flags: number): void {
    this.flags = flags;
    this.onChange?.();
  }

  private setFlag(flag: number, isOn: boolean): void {
    this.setFlags(isOn ? this.flags | flag : this.flags & ~flag);
  }

  @java('public void setAntiAlias(boolean antiAlias)')
  setAntiAlias(isOn: boolean): void {
    this.setFlag(Paint.ANTI_ALIAS_FLAG, isOn);
  }

  @java('public void setUnderlineText(boolean underline)')
  setUnderlineText(isOn: boolean): void {
    this.setFlag(Paint.UNDERLINE_TEXT_FLAG, isOn);
  }

  @java('public boolean isUnderlineText()')
  isUnderlineText(): boolean {
    return this.hasFlag(Paint.UNDERLINE_TEXT_FLAG);
  }

  @java('public void setStrikeThruText(boolean strikeThrough)')
  setStrikeThruText(isOn: boolean): void {
    this.setFlag(Paint.STRIKE_THRU_TEXT_FLAG, isOn);
  }

  @java('public boolean isStrikeThruText()')
  isStrikeThruText(): boolean {
    return this.hasFlag(Paint.STRIKE_THRU_TEXT_FLAG);
  }

  @java('public void setFakeBoldText(boolean fakeBold)')
  setFakeBoldText(isOn: boolean): void {
    this.setFlag(Paint.FAKE_BOLD_TEXT_FLAG, isOn);
  }

  @java('public int getColor()')
  getColor(): number {
    return this.color;
  }

  @java('public void setColor(int color)')
  setColor(color: number): void {
    this.color = color;
  }

  @java('public void setAlpha(int alpha)')
  setAlpha(alpha: number): void {
    this.color = (this.color & RGB_BITS) | (alpha << ALPHA_SHIFT);
  }

  @java('public float getTextSize()')
  getTextSize(): number {
    return this.textSize;
  }

  @java('public void setTextSize(float textSize)')
  setTextSize(size: number): void {
    if (size >= 0 && Number.isFinite(size)) this.textSize = Math.fround(size);
    this.onChange?.();
  }

  @java('public Typeface getTypeface()')
  getTypeface(): Typeface | null {
    return this.typeface;
  }

  @java('public Typeface setTypeface(Typeface typeface)')
  setTypeface(typeface: Typeface | null): Typeface | null {
    this.typeface = typeface;
    this.onChange?.();
    return typeface;
  }

  @java('public float getLetterSpacing()')
  getLetterSpacing(): number {
    return this.letterSpacing;
  }

  @java('public void setLetterSpacing(float letterSpacing)')
  setLetterSpacing(spacing: number): void {
    this.letterSpacing = spacing;
    this.onChange?.();
  }

  @java('public float measureText(String text)')
  measureText(text: string | null): number {
    if (text === null) throw new IllegalArgumentException('text cannot be null');
    return Math.ceil(shape(text, this.font, this.letterSpacing).advances.reduce((sum, width) => sum + width, 0));
  }
}
