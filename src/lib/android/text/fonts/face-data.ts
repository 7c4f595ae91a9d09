/** One weight and slant of a font, in units of which an em has 2048. */
export interface FaceData {
  /** Runs of consecutive code points. A width of 0 marks one that the font lacks. */
  readonly advances: readonly { readonly first: number; readonly widths: readonly number[] }[];
  /** By pair of characters: what to add to the first one's advance. */
  readonly kerning: Readonly<Record<string, number>>;
  /** Letters that are drawn as one glyph, longest first, and its advance. */
  readonly ligatures: Readonly<Record<string, number>>;
}

export const UNITS_PER_EM = 2048;
