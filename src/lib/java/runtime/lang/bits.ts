// Counting and moving the bits of an int (a width of 32) or a long (64).

export function unsignedText(value: number | bigint, width: number, radix: number): string {
  return BigInt.asUintN(width, BigInt(value)).toString(radix);
}

function allBits(value: number | bigint, width: number): string {
  return unsignedText(value, width, 2).padStart(width, '0');
}

export function bitCount(value: number | bigint, width: number): number {
  return unsignedText(value, width, 2).replaceAll('0', '').length;
}

export function leadingZeros(value: number | bigint, width: number): number {
  return `${allBits(value, width)}1`.indexOf('1');
}

export function trailingZeros(value: number | bigint, width: number): number {
  return width - `1${allBits(value, width)}`.lastIndexOf('1');
}

export function reverseBits(value: number | bigint, width: number): bigint {
  return BigInt.asIntN(width, BigInt(`0b${[...allBits(value, width)].reverse().join('')}`));
}
