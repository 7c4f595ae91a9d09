import type { Font } from '../../frame/view-frame';
import { faceOf, type Face } from './face';
import { UNITS_PER_EM } from './face-data';
import { EMOJI, scriptOf, type Extent } from './other-scripts';

/** Android's rasteriser works in sixty-fourths of a px. */
const SUBPIXELS = 64;
const ZERO_WIDTH_JOINER = 0x200d;
const EMOJI_SELECTOR = 0xfe0f;
const LETTER_F = 0x66;
const MAX_SPACING_FOR_LIGATURES = 0.03;

/** A text in one font. The arrays go by code unit, and a unit that continues a glyph has no width. */
export interface Shaping {
  /** As on a phone of 1 px per dp: each glyph is rounded to whole px, and then kerned. */
  readonly advances: number[];
  /** As a browser has them, neither rounded nor kerned. */
  readonly naturalAdvances: number[];
  /** The characters that make their line taller. */
  readonly extents: { readonly index: number; readonly extent: Extent }[];
}

/** `letterSpacing` is in ems. */
export function shape(text: string, font: Font, letterSpacing: number): Shaping {
  return new Shaper(text, font, letterSpacing).run();
}

class Shaper {
  private readonly shaping: Shaping;
  private readonly face: Face;
  private readonly scale: number;
  private readonly spacing: number;

  constructor(
    private readonly text: string,
    private readonly font: Font,
    private readonly letterSpacing: number,
  ) {
    const zeros = (): number[] => new Array<number>(text.length).fill(0);
    this.shaping = { advances: zeros(), naturalAdvances: zeros(), extents: [] };
    this.face = faceOf(font);
    // Glyphs come in whole sizes only.
    this.scale = Math.floor(font.size) / UNITS_PER_EM;
    this.spacing = letterSpacing * Math.floor(font.size);
  }

  run(): Shaping {
    for (let index = 0; index < this.text.length;) index += this.shapeGlyph(index);
    return this.shaping;
  }

  /** Returns how many code units the glyph covers. */
  private shapeGlyph(index: number): number {
    const { text, face, shaping } = this;
    const codePoint = text.codePointAt(index)!;
    const units = text.charCodeAt(index + 1) === EMOJI_SELECTOR ? 0 : face.advanceOf(codePoint);
    if (units === 0) return this.shapeForeignGlyph(index, codePoint);

    const ligature = codePoint === LETTER_F ? this.ligatureAt(index) : undefined;
    const length = ligature ? ligature[0].length : 1;
    const kerning = face.kerningOf(text.charCodeAt(index + length - 1), text.charCodeAt(index + length) || 0);
    const width = (ligature ? ligature[1] : units) * this.scale;
    shaping.advances[index] = roundToPixels(width) + kerning * this.scale + this.spacing;
    for (let offset = index; offset < index + length; offset++) {
      shaping.naturalAdvances[offset] = (face.advanceOf(text.charCodeAt(offset)) * this.font.size) / UNITS_PER_EM;
    }
    return length;
  }

  /** Letters that are spaced out are not joined. */
  private ligatureAt(index: number): [letters: string, advance: number] | undefined {
    if (Math.abs(this.letterSpacing) > MAX_SPACING_FOR_LIGATURES) return undefined;
    return this.face.ligatures.find(([letters]) => this.text.startsWith(letters, index));
  }

  private shapeForeignGlyph(index: number, codePoint: number): number {
    const { text, shaping } = this;
    const { length } = flagAt(text, index) ?? String.fromCodePoint(codePoint);
    const script =
      text.charCodeAt(index + length) === EMOJI_SELECTOR ? EMOJI : scriptOf(String.fromCodePoint(codePoint));
    const isJoined = script.isPicture && text.charCodeAt(index - 1) === ZERO_WIDTH_JOINER;
    if (script.advance === 0 || isJoined) return length;

    const width = script.advance * UNITS_PER_EM * this.scale;
    shaping.advances[index] = (script.isPicture ? width : roundToPixels(width)) + this.spacing;
    shaping.naturalAdvances[index] = width;
    if (script.extent) shaping.extents.push({ index, extent: script.extent });
    return length;
  }
}

function roundToPixels(width: number): number {
  return Math.round(Math.round(width * SUBPIXELS) / SUBPIXELS);
}

/** A flag is written as two letters of two code units each. */
function flagAt(text: string, index: number): string | undefined {
  return /^\p{Regional_Indicator}{2}/u.exec(text.slice(index, index + 4))?.[0];
}
