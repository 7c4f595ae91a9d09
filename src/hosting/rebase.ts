// The package holds the site built once, for a base that stands in for the real one.
import { seal } from './seal.ts';
import { editSite, type Site } from './site.ts';

export const STAND_IN_BASE = '/__listlab_base__/';

/** It is written into HTML, CSS and scripts as it is, so it may hold nothing that any of them would need escaped. */
const PLAIN_SEGMENT = /^(?!\.\.?$)[\p{L}\p{M}\p{N} ._~@+-]+$/u;

/** `listlab` gives `/listlab/`. What is not a plain path gives nothing. */
export function baseFrom(text: string): string | undefined {
  const segments = text.split('/').filter((segment) => segment !== '');
  if (!segments.every((segment) => PLAIN_SEGMENT.test(segment))) return undefined;
  return encodeURI(['', ...segments, ''].join('/'));
}

export function rebase(site: Site, base: string): Site {
  return seal(editSite(site, /\.(html|css|js|json)$/, (text) => text.replaceAll(STAND_IN_BASE, base)));
}
