import type { TextRun } from '../../frame/view-frame';
import { Paint } from '../../graphics/paint';
import { alignedOffset, type Alignment } from '../../view/gravity';
import type { TextPaint } from '../text-paint';
import { ELLIPSIS } from './ellipsis';
import { withoutTrailingSpace } from './line-breaking';
import { MeasuredText } from './measured-text';
import type { Line, TextLayout } from './text-layout';

const BOLD_WEIGHT = 700;

type Piece = Omit<TextRun, 'left' | 'baseline'>;

/** The runs of one line, with the layout's top left corner at `left` and `top`. */
export function runsOf(layout: TextLayout, line: Line, alignment: Alignment, left: number, top: number): TextRun[] {
  const pieces = piecesOfLine(layout.measured, line);
  const lineWidth = pieces.reduce((sum, piece) => sum + piece.width, 0);
  let position = left + alignedOffset(alignment, Math.max(layout.width - lineWidth, 0));
  return pieces.flatMap((piece) => {
    const run = { ...piece, left: position, baseline: top + line.baseline };
    position += piece.width;
    return piece.text === '\t' ? [] : [run];
  });
}

function piecesOfLine(measured: MeasuredText, { start, end, omission }: Line): Piece[] {
  if (!omission) return piecesOf(measured, start, withoutTrailingSpace(measured.text, start, end));
  const styled = measured.segments.find((segment) => segment.end > omission.start) ?? measured.segments.at(-1)!;
  const ellipsis = new MeasuredText(ELLIPSIS, [], measured.paintOf(styled));
  return [
    ...piecesOf(measured, start, omission.start),
    ...piecesOf(ellipsis, 0, 1),
    ...piecesOf(measured, omission.end, end),
  ];
}

function piecesOf(measured: MeasuredText, start: number, end: number): Piece[] {
  return measured.segments.flatMap((segment) => {
    let from = Math.max(segment.start, start);
    const stretch = measured.text.slice(from, Math.max(from, Math.min(segment.end, end)));
    return (stretch.match(/\t|[^\t]+/g) ?? []).map((text) => {
      const to = from + text.length;
      const width = measured.widthOf(from, to);
      const spacing = (width - measured.naturalWidthOf(from, to)) / text.length;
      from = to;
      return { text, width, spacing, ...lookOf(measured.paintOf(segment)) };
    });
  });
}

function lookOf(paint: TextPaint): Pick<TextRun, 'font' | 'color' | 'decoration' | 'highlight'> {
  return {
    font: paint.hasFlag(Paint.FAKE_BOLD_TEXT_FLAG) ? { ...paint.font, weight: BOLD_WEIGHT } : paint.font,
    color: paint.getColor(),
    ...(paint.isUnderlineText() && { decoration: 'underline' }),
    ...(paint.isStrikeThruText() && { decoration: 'line-through' }),
    ...(paint.bgColor !== 0 && { highlight: paint.bgColor }),
  };
}
