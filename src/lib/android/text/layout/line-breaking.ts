import type { MeasuredText } from './measured-text';

/** A place where a line may end. */
interface Break {
  readonly index: number;
  /** It falls inside a word that is too long for any line. */
  readonly splitsWord: boolean;
}

const IDEOGRAPH = String.raw`[\p{sc=Han}\p{sc=Hangul}\u3040-\u30ff\p{Emoji_Presentation}]`;
const NEVER_STARTS_LINE = String.raw`[\s.,;:!?)\]}/"'”’、。，！？）」ー\p{M}\p{Emoji_Modifier}\u200d]`;
/** Matches the character after which a line may end. A hyphen is not one, since Android does not hyphenate. */
const BREAK_OPPORTUNITY = new RegExp(
  [
    String.raw`[ \t\u200b](?![ \t.,;:!?)\]}/])`,
    String.raw`(?:[?!—|…、。，！？]|/(?!\d)|${IDEOGRAPH})(?!${NEVER_STARTS_LINE})`,
    String.raw`[\p{L}\p{N}](?=${IDEOGRAPH})`,
  ].join('|'),
  'gu',
);
const WORD_SPLIT_COST = 1e10;
/** The last line may be any length, but it is this much worse for it to begin inside a word. */
const LAST_LINE_FACTOR = 4;

/** Where a line's ink ends: spaces after it hang beyond the edge. */
export function withoutTrailingSpace(text: string, start: number, end: number): number {
  let inkEnd = end;
  while (inkEnd > start && ' \t\n'.includes(text[inkEnd - 1])) inkEnd--;
  return inkEnd;
}

/** Breaks one paragraph. Each method gives the index at which each line ends. */
export class LineBreaker {
  private readonly breaks: Break[];

  constructor(
    private readonly measured: MeasuredText,
    private readonly start: number,
    private readonly end: number,
    private readonly width: number,
  ) {
    this.breaks = this.findBreaks();
  }

  /** Puts as much on each line as fits. Buttons and fields do so. */
  greedily(): number[] {
    const ends: number[] = [];
    for (let from = 0; from < this.breaks.length - 1;) {
      let last = from + 1;
      let lastBetweenWords: number | undefined;
      for (let next = from + 1; next < this.breaks.length && this.slack(from, next) >= 0; next++) {
        last = next;
        if (!this.breaks[next].splitsWord) lastBetweenWords = next;
      }
      from = lastBetweenWords ?? last;
      ends.push(this.breaks[from].index);
    }
    return ends;
  }

  /** Makes all lines but the last as even as can be, with few lines. A plain TextView does so. */
  evenly(): number[] {
    const costOfLine = this.measured.paint.getTextSize() * this.width;
    const last = this.breaks.length - 1;
    const best = [{ cost: 0, previous: 0 }];
    for (let to = 1; to <= last; to++) {
      let choice = { cost: Infinity, previous: to - 1 };
      for (let from = to - 1; from >= 0; from--) {
        const slack = this.slack(from, to);
        if (slack < 0 && from < to - 1) break;
        const cost = Math.fround(
          best[from].cost + (to === last ? LAST_LINE_FACTOR * this.costOfBreak(from) : slack ** 2),
        );
        if (cost < choice.cost) choice = { cost, previous: from };
      }
      best.push({ ...choice, cost: Math.fround(Math.fround(choice.cost + this.costOfBreak(to)) + costOfLine) });
    }
    const ends: number[] = [];
    for (let at = last; at > 0; at = best[at].previous) ends.push(this.breaks[at].index);
    return ends.reverse();
  }

  private costOfBreak(at: number): number {
    return this.breaks[at].splitsWord ? WORD_SPLIT_COST : 0;
  }

  private slack(from: number, to: number): number {
    return this.width - this.inkWidth(this.breaks[from].index, this.breaks[to].index);
  }

  private inkWidth(start: number, end: number): number {
    return this.measured.widthOf(start, withoutTrailingSpace(this.measured.text, start, end));
  }

  private findBreaks(): Break[] {
    const matches = this.measured.text.slice(this.start, this.end).matchAll(BREAK_OPPORTUNITY);
    const wordEnds = [...matches]
      .map((match) => this.start + match.index + match[0].length)
      .filter((index) => index < this.end && this.measured.startsGlyph(index));
    const breaks: Break[] = [{ index: this.start, splitsWord: false }];
    for (const wordEnd of [...wordEnds, this.end]) {
      const wordStart = breaks.at(-1)!.index;
      if (this.inkWidth(wordStart, wordEnd) > this.width) this.splitWord(wordStart, wordEnd, breaks);
      breaks.push({ index: wordEnd, splitsWord: false });
    }
    return breaks;
  }

  private splitWord(start: number, end: number, breaks: Break[]): void {
    for (let index = start + 1; index < end; index++) {
      if (this.measured.startsGlyph(index)) breaks.push({ index, splitsWord: true });
    }
  }
}
