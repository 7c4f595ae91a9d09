// What a picture is, whatever its name says.
import { imageSize } from '../resources/read/image-size';

export const PICTURE_PATH = /^res\/(drawable|mipmap)[^/]*\/.*(?<!\.xml)$/s;

/** How each format begins, and its extension. */
const SIGNATURES = Object.entries({ '\x89PNG': 'png', '\xff\xd8': 'jpg', RIFF: 'webp', GIF8: 'gif', BM: 'bmp' });

/** Gives undefined for what is not a picture that Android reads. */
export function pictureExtension(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  return imageSize(bytes) && SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
}

/** The path with the extension that the picture's content calls for. */
export function truePicturePath(path: string, bytes: Uint8Array): string {
  const extension = pictureExtension(bytes);
  if (!extension || (extension === 'jpg' && path.endsWith('.jpeg'))) return path;
  return `${path.replace(/\.[^./]*$/, '')}.${extension}`;
}

/** Its media type. Anything else, SVG above all, gets one that no browser draws or runs. */
export function pictureType(bytes: Uint8Array): string {
  const extension = pictureExtension(bytes);
  return extension ? `image/${extension.replace('jpg', 'jpeg')}` : 'application/octet-stream';
}
