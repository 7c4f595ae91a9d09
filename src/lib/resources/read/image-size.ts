// The size of a picture, from its header. The format is told by the content, since file names lie.

export interface ImageSize {
  readonly width: number;
  readonly height: number;
}

const JPEG_START = '\xff\xd8';
/** The markers that start a frame: those from C0 to CF, except three that start tables. */
const JPEG_FRAME = /^c[0-35-79abd-f]$/;
const FOURTEEN_BITS = 0x3fff;
const THREE_BYTES = 0xffffff;
const LITTLE_ENDIAN = true;

/** Gives undefined for anything but a whole header of a PNG, JPEG, WebP, GIF or BMP. */
export function imageSize(bytes: Uint8Array): ImageSize | undefined {
  const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  try {
    if (start.startsWith('\x89PNG')) return { width: data.getUint32(16), height: data.getUint32(20) };
    if (start.startsWith('GIF8')) return littleEndianPair(data, 6);
    if (start.startsWith('BM'))
      return { width: data.getInt32(18, LITTLE_ENDIAN), height: Math.abs(data.getInt32(22, LITTLE_ENDIAN)) };
    if (start.startsWith(JPEG_START)) return jpegSize(data);
    return start.includes('WEBPVP8') ? webpSize(data, start.slice(12)) : undefined;
  } catch (caught) {
    if (caught instanceof RangeError) return undefined;
    throw caught;
  }
}

function littleEndianPair(data: DataView, offset: number, mask = 0xffff): ImageSize {
  return {
    width: data.getUint16(offset, LITTLE_ENDIAN) & mask,
    height: data.getUint16(offset + 2, LITTLE_ENDIAN) & mask,
  };
}

/** Each segment is FF, a marker and a length. A frame goes on with its precision, height and width. */
function jpegSize(data: DataView): ImageSize {
  let offset = JPEG_START.length;
  for (;;) {
    const marker = data.getUint8(offset + 1).toString(16);
    if (JPEG_FRAME.test(marker)) return { height: data.getUint16(offset + 5), width: data.getUint16(offset + 7) };
    offset += marker === 'ff' ? 1 : 2 + data.getUint16(offset + 2);
  }
}

/** The lossless and the extended form each store one less than the size. */
function webpSize(data: DataView, chunk: string): ImageSize {
  if (chunk === 'VP8L') {
    const bits = data.getUint32(21, LITTLE_ENDIAN);
    return { width: (bits & FOURTEEN_BITS) + 1, height: ((bits >> 14) & FOURTEEN_BITS) + 1 };
  }
  if (chunk !== 'VP8X') return littleEndianPair(data, 26, FOURTEEN_BITS);
  return {
    width: (data.getUint32(24, LITTLE_ENDIAN) & THREE_BYTES) + 1,
    height: (data.getUint32(26, LITTLE_ENDIAN) >>> 8) + 1,
  };
}
