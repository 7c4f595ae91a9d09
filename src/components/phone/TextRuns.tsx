import type { CSSProperties, VNode } from 'preact';
import type { TextBlock, TextRun } from '../../lib/device/frame';
import { cssClip, cssColor, cssFont, px } from './css';

// Roboto's own proportions, which put its baseline this far down a line of this height.
const ASCENT = 0.928;
const LINE_HEIGHT = 1.172;

export function TextRuns({ text }: { text: TextBlock }): VNode {
  return (
    <div class="text" style={text.clip && { position: 'absolute', ...cssClip(text.clip) }}>
      {text.runs.map((run) => (
        <span class="text-run" style={runStyle(run)}>
          {run.text}
        </span>
      ))}
    </div>
  );
}

function runStyle({ left, baseline, font, color, spacing, decoration, highlight }: TextRun): CSSProperties {
  return {
    left: px(left),
    top: px(Math.round(baseline - font.size * ASCENT)),
    font: cssFont(font, Math.round(font.size * LINE_HEIGHT)),
    letterSpacing: spacing ? px(spacing) : undefined,
    color: cssColor(color),
    textDecoration: decoration,
    background: highlight === undefined ? undefined : cssColor(highlight),
  };
}
