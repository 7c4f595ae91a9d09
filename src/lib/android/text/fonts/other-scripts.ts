// Characters that Roboto lacks come from a phone's other fonts. These are typical sizes for those, in ems.

export interface Extent {
  readonly ascent: number;
  readonly descent: number;
}

export interface Script {
  readonly pattern: RegExp;
  readonly advance: number;
  /** Present if its lines are taller than Roboto's. */
  readonly extent?: Extent;
  /** Emoji are pictures, whose widths are not rounded to whole px. */
  readonly isPicture?: boolean;
}

const EAST_ASIAN: Extent = { ascent: 1.16, descent: 0.32 };
export const TALL: Extent = { ascent: 1.069, descent: 0.293 };

export const EMOJI: Script = {
  pattern: /\p{Emoji_Presentation}|[\u{1f000}-\u{1faff}]/u,
  advance: 1.245,
  isPicture: true,
};

/** The first that matches counts. */
const SCRIPTS: readonly Script[] = [
  { pattern: /[\p{Mn}\p{Me}\p{Cf}\p{Cc}\p{Emoji_Modifier}]/u, advance: 0 },
  EMOJI,
  { pattern: /\p{sc=Hangul}/u, advance: 0.92, extent: EAST_ASIAN },
  { pattern: /[\p{sc=Han}\u3000-\u30ff\uff01-\uff60]/u, advance: 1, extent: EAST_ASIAN },
  { pattern: /\p{sc=Arabic}/u, advance: 0.48, extent: TALL },
  { pattern: /\p{sc=Hebrew}/u, advance: 0.56, extent: TALL },
  { pattern: /\p{Mc}/u, advance: 0.26, extent: TALL },
  { pattern: /[\u0900-\u0eff]/u, advance: 0.62, extent: TALL },
  { pattern: /[\u2190-\u21ff]/u, advance: 1 },
  { pattern: /\p{So}/u, advance: 0.87 },
];

const ANY_OTHER: Script = { pattern: /./u, advance: 0.58 };

export function scriptOf(character: string): Script {
  return SCRIPTS.find(({ pattern }) => pattern.test(character)) ?? ANY_OTHER;
}
