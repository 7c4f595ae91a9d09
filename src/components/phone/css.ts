// Turns a frame's plain values into CSS.
import type { CSSProperties } from 'preact';
import type { Argb, Box, Font, Gradient, Insets } from '../../lib/device/frame';

const FONT_FAMILIES: Record<Font['family'], string> = {
  'sans-serif': 'Roboto, sans-serif',
  monospace: '"Roboto Mono", monospace',
  serif: '"Noto Serif", Georgia, serif',
};

export function cssColor(color: Argb): string {
  const rgba = ((color << 8) | (color >>> 24)) >>> 0;
  return `#${rgba.toString(16).padStart(8, '0')}`;
}

export function isLight(color: Argb): boolean {
  const [red, green, blue] = [16, 8, 0].map((shift) => (color >> shift) & 0xff);
  return 0.299 * red + 0.587 * green + 0.114 * blue > 170;
}

export function cssBox({ left, top, width, height }: Box): CSSProperties {
  return { left: px(left), top: px(top), width: px(width), height: px(height) };
}

export function cssClip({ top, right, bottom, left }: Insets, radius = 0): CSSProperties {
  const isShaped = top + right + bottom + left + radius > 0;
  const shape = `inset(${[top, right, bottom, left].map(px).join(' ')} round ${px(radius)})`;
  return { overflow: 'clip', clipPath: isShaped ? shape : undefined };
}

export function cssFont({ family, size, weight, italic }: Font, lineHeight: number): string {
  return `${italic ? 'italic ' : ''}${weight} ${size}px/${lineHeight}px ${FONT_FAMILIES[family]}`;
}

export function cssFill(fill: Argb | Gradient): string {
  if (typeof fill === 'number') return cssColor(fill);
  const colors = fill.colors.map(cssColor).join(', ');
  switch (fill.type) {
    case 'linear':
      return `linear-gradient(${90 - fill.angle}deg, ${colors})`;
    case 'radial':
      return `radial-gradient(circle ${fill.radius ? px(fill.radius) : ''}, ${colors})`;
    case 'sweep':
      return `conic-gradient(from 90deg, ${colors})`;
  }
}

/** A filter, unlike a box shadow, follows the outline of whatever was drawn. */
export function cssShadow(elevation: number): string {
  return `drop-shadow(0 ${px(elevation / 2)} ${px(elevation / 2)} rgb(0 0 0 / 0.3))`;
}

export function px(length: number): string {
  return `${length}px`;
}
