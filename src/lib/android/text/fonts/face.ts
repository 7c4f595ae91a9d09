import type { Font } from '../../frame/view-frame';
import type { FaceData } from './face-data';
import * as data from './faces.generated';

const MONOSPACE_ADVANCE = 1229;
const LAST_ASCII = 0x7e;

/** Looks up a face's advances and kerning, in font units. */
export class Face {
  readonly ligatures: readonly [letters: string, advance: number][];
  private readonly kerningByPair = new Map<number, number>();

  constructor(
    private readonly source: FaceData,
    private readonly fallback?: Face,
  ) {
    this.ligatures = Object.entries(source.ligatures);
    for (const [pair, adjustment] of Object.entries(source.kerning)) {
      this.kerningByPair.set(pairKey(pair.charCodeAt(0), pair.charCodeAt(1)), adjustment);
    }
  }

  /** Gives 0 for a character that the font lacks. An accented letter is as wide as its base, unless listed. */
  advanceOf(codePoint: number): number {
    return this.listedAdvanceOf(codePoint) || this.listedAdvanceOf(baseLetterOf(codePoint));
  }

  kerningOf(first: number, second: number): number {
    return this.kerningByPair.get(pairKey(baseLetterOf(first), baseLetterOf(second))) ?? 0;
  }

  private listedAdvanceOf(codePoint: number): number {
    for (const { first, widths } of this.source.advances) {
      if (codePoint >= first && codePoint < first + widths.length) return widths[codePoint - first];
    }
    return this.fallback?.listedAdvanceOf(codePoint) ?? 0;
  }
}

class MonospaceFace extends Face {
  override advanceOf(codePoint: number): number {
    return super.advanceOf(codePoint) && MONOSPACE_ADVANCE;
  }
}

function pairKey(first: number, second: number): number {
  return first > LAST_ASCII || second > LAST_ASCII ? 0 : (first << 8) | second;
}

function baseLetterOf(codePoint: number): number {
  return codePoint <= LAST_ASCII ? codePoint : String.fromCodePoint(codePoint).normalize('NFD').codePointAt(0)!;
}

const REGULAR = new Face(data.regular);
const BOLD = new Face(data.bold);
const ITALIC = new Face(data.italic, REGULAR);
const BOLD_ITALIC = new Face(data.boldItalic, BOLD);
// These borrow their neighbours' kerning, which is most of a face's size.
const LIGHT_ITALIC = new Face({ ...data.italic, advances: data.lightItalic.advances }, REGULAR);
const MEDIUM_ITALIC = new Face({ ...data.italic, advances: data.mediumItalic.advances }, REGULAR);
const BLACK_ITALIC = new Face({ ...data.boldItalic, advances: data.blackItalic.advances }, BOLD);
const SERIF = new Face(data.serif, REGULAR);
const MONOSPACE = new MonospaceFace({ advances: data.regular.advances, kerning: {}, ligatures: {} });

const WEIGHTS = [
  { upTo: 350, upright: new Face(data.light, REGULAR), italic: LIGHT_ITALIC },
  { upTo: 450, upright: REGULAR, italic: ITALIC },
  { upTo: 550, upright: new Face(data.medium), italic: MEDIUM_ITALIC },
  { upTo: 750, upright: BOLD, italic: BOLD_ITALIC },
  { upTo: Infinity, upright: new Face(data.black, BOLD), italic: BLACK_ITALIC },
];

export function faceOf({ family, weight, italic }: Font): Face {
  if (family === 'monospace') return MONOSPACE;
  if (family === 'serif') return SERIF;
  return WEIGHTS.find(({ upTo }) => weight <= upTo)![italic ? 'italic' : 'upright'];
}
