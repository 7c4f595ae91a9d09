import { java } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import type { Context } from '../../content/context';
import { ColorStateList } from '../../content/res/color-state-list';
import { styleAttributes, type StyledAttributes } from '../../content/res/styled-attributes';
import { Typeface } from '../../graphics/typeface';
import { TextPaint } from '../../text/text-paint';
import { TypedValue } from '../../util/typed-value';
import { View } from '../../view/view';
import { spellColor, traceChange } from '../../view/view-tracing';

const DEFAULT_TEXT_SIZE = 15;
const DEFAULT_COLORS = ColorStateList.valueOf(0xff000000 | 0);
/** In the order of the `typeface` attribute's values. */
const TYPEFACE_FAMILIES = [null, 'sans-serif', 'serif', 'monospace'];

/** The lowest layer of TextView: the font and the colours. */
export abstract class TextStyleLayer extends View {
  protected readonly paint = new TextPaint();
  private textColors = DEFAULT_COLORS;
  private hintColors: ColorStateList | null = null;
  private allCaps = false;

  /** The text's size may have changed. */
  protected abstract restyle(): void;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.paint.setTextSize(DEFAULT_TEXT_SIZE);
    this.readAppearance(attributes.withTextAppearance());
  }

  private readAppearance(appearance: StyledAttributes): void {
    this.textColors = appearance.colors('textColor') ?? this.textColors;
    this.hintColors = appearance.colors('textColorHint') ?? this.hintColors;
    this.allCaps = appearance.boolean('textAllCaps', appearance.boolean('app:textAllCaps', this.allCaps));
    this.paint.setTextSize(appearance.dimension('textSize', this.paint.getTextSize()));
    this.paint.setLetterSpacing(appearance.float('letterSpacing', this.paint.getLetterSpacing()));
    this.paint.setTypeface(typefaceOf(appearance));
  }

  @java('public void setTextAppearance(int resId)')
  setTextAppearance(id: number): void {
    this.setTextAppearanceFrom(this.context, id);
  }

  @java('public void setTextAppearance(Context context, int resId)')
  setTextAppearanceFrom(context: Context | null, id: number): void {
    const metricsOf = (): string => JSON.stringify([this.paint.font, this.paint.getLetterSpacing(), this.allCaps]);
    const before = metricsOf();
    this.readAppearance(styleAttributes(requireNonNull(context), id));
    if (metricsOf() !== before) this.restyle();
    this.redescribe();
  }

  @java('public TextPaint getPaint()')
  getPaint(): TextPaint {
    return this.paint;
  }

  @java('public int getPaintFlags()')
  getPaintFlags(): number {
    return this.paint.getFlags();
  }

  @java('public void setPaintFlags(int flags)')
  setPaintFlags(flags: number): void {
    if (flags === this.paint.getFlags()) return;
    this.paint.setFlags(flags);
    this.restyle();
  }

  @java('public float getTextSize()')
  getTextSize(): number {
    return this.paint.getTextSize();
  }

  @java('public void setTextSize(float size)')
  setTextSize(size: number): void {
    this.setTextSizeIn(TypedValue.COMPLEX_UNIT_SP, size);
  }

  @java('public void setTextSize(int unit, float size)')
  setTextSizeIn(unit: number, size: number): void {
    const pixels = TypedValue.applyDimension(unit, size);
    if (pixels === this.paint.getTextSize()) return;
    this.paint.setTextSize(pixels);
    this.restyle();
  }

  @java('public Typeface getTypeface()')
  getTypeface(): Typeface | null {
    return this.paint.getTypeface();
  }

  @java('public void setTypeface(Typeface typeface)')
  setTypeface(typeface: Typeface | null): void {
    if (typeface === this.paint.getTypeface()) return;
    this.paint.setTypeface(typeface);
    this.restyle();
  }

  /** `NORMAL` leaves the typeface as it is, so it cannot undo the bold of `getTypeface()`. */
  @java('public void setTypeface(Typeface typeface, int style)')
  setStyledTypeface(typeface: Typeface | null, style: number): void {
    this.setTypeface(style > Typeface.NORMAL ? Typeface.styled(typeface, style) : typeface);
  }

  @java('public float getLetterSpacing()')
  getLetterSpacing(): number {
    return this.paint.getLetterSpacing();
  }

  @java('public void setLetterSpacing(float letterSpacing)')
  setLetterSpacing(spacing: number): void {
    if (spacing === this.paint.getLetterSpacing()) return;
    this.paint.setLetterSpacing(spacing);
    this.restyle();
  }

  @java('public boolean isAllCaps()')
  isAllCaps(): boolean {
    return this.allCaps;
  }

  @java('public void setAllCaps(boolean allCaps)')
  setAllCaps(allCaps: boolean): void {
    if (allCaps === this.allCaps) return;
    this.allCaps = allCaps;
    this.restyle();
  }

  @java('public void setTextColor(int color)')
  setTextColor(color: number): void {
    this.setTextColors(ColorStateList.valueOf(color));
  }

  @java('public void setTextColor(ColorStateList colors)')
  setTextColors(colors: ColorStateList | null): void {
    const previous = this.textColors;
    this.textColors = requireNonNull(colors);
    traceChange(this, 'text-color', [previous, this.textColors], (each) => spellColor(each.getDefaultColor()));
    this.redescribe();
  }

  @java('public final ColorStateList getTextColors()')
  getTextColors(): ColorStateList {
    return this.textColors;
  }

  @java('public final int getCurrentTextColor()')
  getCurrentTextColor(): number {
    return this.textColors.colorFor(this.drawableState);
  }

  @java('public final void setHintTextColor(int color)')
  setHintTextColor(color: number): void {
    this.setHintTextColors(ColorStateList.valueOf(color));
  }

  @java('public final void setHintTextColor(ColorStateList colors)')
  setHintTextColors(colors: ColorStateList | null): void {
    this.hintColors = colors;
    this.redescribe();
  }

  @java('public final int getCurrentHintTextColor()')
  getCurrentHintTextColor(): number {
    return (this.hintColors ?? this.textColors).colorFor(this.drawableState);
  }
}

export function typefaceOf(appearance: StyledAttributes): Typeface {
  const family = TYPEFACE_FAMILIES[appearance.integer('typeface', 0)];
  const name = family ?? appearance.string('app:fontFamily') ?? appearance.string('fontFamily');
  const typeface = Typeface.named(name, appearance.integer('textStyle', Typeface.NORMAL));
  const weight = appearance.integer('textFontWeight', -1);
  return weight > 0 ? Typeface.weighted(typeface, weight, typeface.italic) : typeface;
}
