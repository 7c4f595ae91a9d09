import { constant, java, javaClass } from '../../java/runtime/core/declare';
import { spendFuel } from '../../java/runtime/core/machine';
import { textOf } from '../../java/runtime/lang/char-sequence';
import { JavaObject } from '../../java/runtime/lang/object';
import type { StyleSpan as Markup } from '../../resources/model/value';
import { SpannableStringBuilder } from './spannable-string-builder';
import { styleText } from './style/markup';

const TAG_OR_TEXT = /<(\/?)([a-z]\w*)([^>]*)>|[^<]+|</gi;
const ATTRIBUTE = /(\w+)\s*=\s*["']?([^"'\s>]*)/g;
const BLOCK_TAG = /^(p|div|ul|li|blockquote|h[1-6])$/;
const ENTITIES = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0', copy: '©', bull: '•', euro: '€' }),
);
const LAST_CODE_POINT = 0x10ffff;

@javaClass('public class android.text.Html')
export class Html extends JavaObject {
  @constant static readonly FROM_HTML_MODE_LEGACY: number = 0;
  @constant static readonly FROM_HTML_MODE_COMPACT: number = 0x3f;

  @java('public static Spanned fromHtml(String source)')
  @java('public static Spanned fromHtml(String source, int flags)')
  static fromHtml(source: string | null, flags = Html.FROM_HTML_MODE_LEGACY): SpannableStringBuilder {
    const reader = new HtmlReader(flags === Html.FROM_HTML_MODE_COMPACT ? '\n' : '\n\n');
    return reader.read(textOf(source));
  }
}

@javaClass('public final class androidx.core.text.HtmlCompat')
export class HtmlCompat extends JavaObject {
  @constant static readonly FROM_HTML_MODE_LEGACY = Html.FROM_HTML_MODE_LEGACY;
  @constant static readonly FROM_HTML_MODE_COMPACT = Html.FROM_HTML_MODE_COMPACT;

  @java('public static Spanned fromHtml(String source, int flags)')
  static fromHtml(source: string | null, flags: number): SpannableStringBuilder {
    return Html.fromHtml(source, flags);
  }
}

const FUEL_PER_PIECE = 100;

class HtmlReader {
  private text = '';
  private readonly open: Omit<Markup, 'end'>[] = [];
  private readonly closed: Markup[] = [];

  constructor(private readonly blockGap: string) {}

  read(source: string): SpannableStringBuilder {
    for (const [whole, slash, tag, attributes] of source.matchAll(TAG_OR_TEXT)) {
      spendFuel(FUEL_PER_PIECE + this.open.length);
      if (!tag) this.addText(whole);
      else if (slash) this.closeTag(tag.toLowerCase());
      else this.openTag(tag.toLowerCase(), attributes);
    }
    for (const { tag } of this.open.toReversed()) this.closeTag(tag);
    return SpannableStringBuilder.copyOf(styleText(this.text, this.closed));
  }

  private addText(raw: string): void {
    const collapsed = raw.replace(/[ \n]+/g, ' ');
    const followsSpace = this.text === '' || ' \n'.includes(this.text.at(-1)!);
    this.text += (followsSpace ? collapsed.replace(/^ /, '') : collapsed).replace(/&(#?\w+);/g, decodeEntity);
  }

  private openTag(tag: string, rawAttributes: string): void {
    if (tag === 'br') {
      this.text += '\n';
      return;
    }
    this.separateBlock(tag);
    const pairs = [...rawAttributes.matchAll(ATTRIBUTE)].map(([, name, value]) => [name.toLowerCase(), value]);
    this.open.push({ tag, attributes: Object.fromEntries(pairs), start: this.text.length });
  }

  private closeTag(tag: string): void {
    const index = this.open.findLastIndex((each) => each.tag === tag);
    if (index < 0) return;
    this.closed.push({ ...this.open.splice(index, 1)[0], end: this.text.length });
    this.separateBlock(tag);
  }

  private separateBlock(tag: string): void {
    if (!BLOCK_TAG.test(tag) || this.text === '') return;
    while (!this.text.endsWith(this.blockGap)) this.text += '\n';
  }
}

function decodeEntity(entity: string, name: string): string {
  if (!name.startsWith('#')) return ENTITIES.get(name) ?? entity;
  const codePoint = Number(name.slice(1).replace(/^x/i, '0x'));
  return codePoint <= LAST_CODE_POINT ? String.fromCodePoint(codePoint) : entity;
}
