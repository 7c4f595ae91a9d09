import type { Context } from '../content/context';

/**
 * Layout here is always left to right, but the manifest's `supportsRtl` still decides which wins when XML gives
 * both a start and a left: the start with it, and the left without.
 */
export function supportsRtl(context: Context): boolean {
  return context.getResources().supportsRtl;
}
