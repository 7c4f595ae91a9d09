import type { Argb } from '../frame/picture';

export const OPAQUE = 0xff;

export function alphaOf(color: Argb): number {
  return color >>> 24;
}

export function withAlpha(color: Argb, alpha: number): Argb {
  return (alpha << 24) | (color & 0xffffff);
}

/** Multiplies a colour's alpha by `opacity`, which is from 0 to 1. */
export function faded(color: Argb, opacity: number): Argb {
  return withAlpha(color, Math.min(Math.max(Math.round(alphaOf(color) * opacity), 0), OPAQUE));
}

/** A tint replaces a colour, but keeps its transparency. */
export function tinted(color: Argb, tint: Argb | undefined): Argb {
  return tint === undefined ? color : faded(tint, alphaOf(color) / OPAQUE);
}
