// The tags that style text, in a string resource and in `Html.fromHtml` alike.
import { IllegalArgumentException } from '../../../java/runtime/lang/exceptions';
import type { StyleSpan as Markup } from '../../../resources/model/value';
import { Color } from '../../graphics/color';
import { Typeface } from '../../graphics/typeface';
import { SpannableString, SpannedString } from '../spannable-string';
import { Spanned } from '../spanned';
import {
  ForegroundColorSpan,
  RelativeSizeSpan,
  StrikethroughSpan,
  StyleSpan,
  TypefaceSpan,
  UnderlineSpan,
  type CharacterStyle,
} from './spans';

const BIG = 1.25;
const SMALL = 0.8;
const HEADING_SIZES = [1.5, 1.4, 1.3, 1.2, 1.1, 1];

export function styleText(text: string, markup: readonly Markup[]): SpannedString {
  const styled = SpannableString.copyOf(text);
  for (const each of markup) {
    for (const span of spansFor(each)) styled.setSpan(span, each.start, each.end, Spanned.SPAN_EXCLUSIVE_EXCLUSIVE);
  }
  return SpannedString.of(styled);
}

function spansFor({ tag, attributes }: Markup): CharacterStyle[] {
  switch (tag) {
    case 'b':
    case 'strong':
      return [new StyleSpan().init(Typeface.BOLD)];
    case 'i':
    case 'em':
    case 'cite':
      return [new StyleSpan().init(Typeface.ITALIC)];
    case 'u':
    case 'a':
      return [new UnderlineSpan()];
    case 's':
    case 'del':
    case 'strike':
      return [new StrikethroughSpan()];
    case 'tt':
      return [new TypefaceSpan().init('monospace')];
    case 'big':
      return [new RelativeSizeSpan().init(BIG)];
    case 'small':
      return [new RelativeSizeSpan().init(SMALL)];
    case 'font':
      return colorSpans(attributes.color ?? attributes.fgcolor);
    default:
      return /^h[1-6]$/.test(tag) ? headingSpans(Number(tag[1])) : [];
  }
}

function headingSpans(level: number): CharacterStyle[] {
  return [new RelativeSizeSpan().init(HEADING_SIZES[level - 1]), new StyleSpan().init(Typeface.BOLD)];
}

/** A colour that cannot be read is ignored. */
function colorSpans(color = ''): CharacterStyle[] {
  try {
    return [new ForegroundColorSpan().init(Color.parseColor(color))];
  } catch (caught) {
    if (caught instanceof IllegalArgumentException) return [];
    throw caught;
  }
}
