import type { CSSProperties } from 'preact';
import type { Box } from '../../../lib/device/frame';
import { px } from '../../phone/css';

/** Moving by `translate` costs the browser no layout. */
export function placed({ left, top, width, height }: Box): CSSProperties {
  return { translate: `${px(left)} ${px(top)}`, width: px(width), height: px(height) };
}
