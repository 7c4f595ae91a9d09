import { sequence, simple, type Part } from './parts';
import { translate, type Translation } from './translate';

/** Whoever runs the expression sets its `lastIndex` first. */
export interface Search {
  readonly pattern: Part;
  readonly expression: RegExp;
}

/** The JavaScript expressions for one Java pattern. */
export interface Expressions extends Translation {
  readonly anywhere: Search;
  readonly prefix: Search;
  readonly whole: Search;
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
  const { root } = translation;
  return {
    ...translation,
    anywhere: searchFor(root, 'gu'),
    prefix: searchFor(root, 'yu'),
    whole: searchFor(sequence([root, simple('$')]), 'yu'),
  };
}

function searchFor(pattern: Part, flags: string): Search {
  return { pattern, expression: new RegExp(pattern.source, flags) };
}
