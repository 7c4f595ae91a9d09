// Unpacking that stops at a limit, and notices damage. fflate's one-call functions do neither.
import { Inflate } from 'fflate';

/** Deflate shrinks data about a thousand times at most, so one piece overshoots a limit by 16 MB at most. */
const PIECE_BYTES = 16_384;
const CRC_POLYNOMIAL = 0xedb88320;

const CRC_OF_BYTE = Uint32Array.from({ length: 256 }, (_unused, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = remainder & 1 ? CRC_POLYNOMIAL ^ (remainder >>> 1) : remainder >>> 1;
  return remainder;
});

/** Gives undefined if the data is damaged, or does not unpack to exactly that size. */
export function inflateExactly(packed: Uint8Array, size: number): Uint8Array | undefined {
  const unpacked = new Uint8Array(size);
  let length = 0;
  const inflater = new Inflate((piece) => {
    // This throws if the piece does not fit.
    unpacked.set(piece, length);
    length += piece.length;
  });
  try {
    for (let start = 0; start < packed.length; start += PIECE_BYTES) {
      inflater.push(packed.subarray(start, start + PIECE_BYTES), start + PIECE_BYTES >= packed.length);
    }
  } catch {
    return undefined;
  }
  return length === size ? unpacked : undefined;
}

export function crc32(bytes: Uint8Array): number {
  let remainder = ~0;
  for (let index = 0; index < bytes.length; index++) {
    remainder = CRC_OF_BYTE[(remainder ^ bytes[index]) & 0xff] ^ (remainder >>> 8);
  }
  return ~remainder >>> 0;
}
