import { translate, type Translation } from './translate';

/** The JavaScript expressions for one Java pattern. Whoever runs one sets its `lastIndex` first. */
export interface Expressions extends Translation {
  readonly anywhere: RegExp;
  readonly prefix: RegExp;
  readonly whole: RegExp;
}

const CACHE_SIZE = 200;

// String.split and its like name their pattern anew at each call.
const cache = new Map<string, Expressions>();

export function expressionsFor(pattern: string, flags: number): Expressions {
  const key = `${flags} ${pattern}`;
  if (!cache.has(key)) {
    if (cache.size >= CACHE_SIZE) cache.clear();
    cache.set(key, compile(pattern, flags));
  }
  return cache.get(key)!;
}

function compile(pattern: string, flags: number): Expressions {
  const translation = translate(pattern, flags);
  const { source } = translation;
  return {
    ...translation,
    anywhere: new RegExp(source, 'gu'),
    prefix: new RegExp(source, 'yu'),
    whole: new RegExp(`(?:${source})$`, 'yu'),
  };
}
