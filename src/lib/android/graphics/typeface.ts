import { constant, java, javaClass } from '../../java/runtime/core/declare';
import { JavaObject } from '../../java/runtime/lang/object';
import type { Font } from '../frame/view-frame';

const REGULAR_WEIGHT = 400;
const BOLD_WEIGHT = 700;
const HEAVIEST_WEIGHT = 900;
const LIGHTEST_BOLD_WEIGHT = 600;
const WEIGHTS_BY_SUFFIX = new Map([
  ['thin', 100],
  ['light', 300],
  ['medium', 500],
  ['black', HEAVIEST_WEIGHT],
]);

/** Typefaces never change, so equal ones are one object, as on Android. */
const typefaces = new Map<string, Typeface>();

@javaClass('public class android.graphics.Typeface')
export class Typeface extends JavaObject {
  @constant static readonly NORMAL = 0;
  @constant static readonly BOLD = 1;
  @constant static readonly ITALIC = 2;
  @constant static readonly BOLD_ITALIC = 3;
  @constant static readonly DEFAULT = Typeface.named(null, Typeface.NORMAL);
  @constant static readonly DEFAULT_BOLD = Typeface.named(null, Typeface.BOLD);
  @constant static readonly SANS_SERIF = Typeface.named('sans-serif', Typeface.NORMAL);
  @constant static readonly SERIF = Typeface.named('serif', Typeface.NORMAL);
  @constant static readonly MONOSPACE = Typeface.named('monospace', Typeface.NORMAL);

  constructor(
    readonly family: Font['family'] = 'sans-serif',
    /** The weight that the family's name asks for. Bold is heavier than that by a fixed step. */
    private readonly baseWeight = REGULAR_WEIGHT,
    readonly weight = baseWeight,
    readonly italic = false,
  ) {
    super();
  }

  @java('public static Typeface create(String familyName, int style)')
  static named(familyName: string | null, style: number): Typeface {
    const name = familyName ?? '';
    const baseWeight = WEIGHTS_BY_SUFFIX.get(name.slice(name.lastIndexOf('-') + 1));
    return Typeface.styled(new Typeface(familyOf(name), baseWeight), style);
  }

  @java('public static Typeface create(Typeface family, int style)')
  static styled(family: Typeface | null, style: number): Typeface {
    const base = family ?? Typeface.DEFAULT;
    const weight = base.baseWeight + (style & Typeface.BOLD ? BOLD_WEIGHT - REGULAR_WEIGHT : 0);
    return Typeface.weighted(base, Math.min(weight, HEAVIEST_WEIGHT), (style & Typeface.ITALIC) !== 0);
  }

  @java('public static Typeface create(Typeface family, int weight, boolean italic)')
  static weighted(family: Typeface | null, weight: number, italic: boolean): Typeface {
    const base = family ?? Typeface.DEFAULT;
    const key = [base.family, base.baseWeight, weight, italic].join();
    if (!typefaces.has(key)) typefaces.set(key, new Typeface(base.family, base.baseWeight, weight, italic));
    return typefaces.get(key)!;
  }

  @java('public static Typeface defaultFromStyle(int style)')
  static defaultFromStyle(style: number): Typeface {
    return Typeface.styled(null, style);
  }

  @java('public int getStyle()')
  getStyle(): number {
    return (this.isBold() ? Typeface.BOLD : 0) | (this.italic ? Typeface.ITALIC : 0);
  }

  @java('public int getWeight()')
  getWeight(): number {
    return this.weight;
  }

  @java('public final boolean isBold()')
  isBold(): boolean {
    return this.weight >= LIGHTEST_BOLD_WEIGHT;
  }

  @java('public final boolean isItalic()')
  isItalic(): boolean {
    return this.italic;
  }
}

function familyOf(name: string): Font['family'] {
  if (/monospace|^courier|^monaco$/.test(name)) return 'monospace';
  return /^(serif|times.*|georgia|palatino|baskerville)$/.test(name) ? 'serif' : 'sans-serif';
}
