import { fileURLToPath } from 'node:url';
import { baseFrom, rebase } from '../../hosting/rebase';
import { readSite, type Site } from '../../hosting/site';
import { InputError } from './exit';

// These addresses start from the bundle, not from this file.
export const INSTALLATION = fileURLToPath(new URL('..', import.meta.url));
const SITE_FOLDER = fileURLToPath(new URL('site', import.meta.url));

export const BASE_OPTION = { base: { type: 'string', default: '/' } } as const;

export function checkedBase(text: string): string {
  const base = baseFrom(text);
  if (base) return base;
  throw new InputError(`--base takes a path such as /listlab/, of letters, digits and . _ ~ @ + -, not "${text}".`);
}

export function packagedSite(base: string): Site {
  return rebase(readSite(SITE_FOLDER), base);
}
