// A group and a child in one long: the sign marks a child, the rest of the high half is the group, the low half the child.

/** A row of an expandable list. */
export interface Place {
  readonly group: number;
  /** Absent for the group's own row. */
  readonly child?: number;
}

export const NO_PLACE = 0xffffffffn;
const HALF = 32;
const CHILD_MARK = -(2n ** 63n);

export function packGroup(group: bigint): bigint {
  return BigInt.asUintN(HALF - 1, group) << BigInt(HALF);
}

export function packChild(group: bigint, child: bigint): bigint {
  return CHILD_MARK | packGroup(group) | BigInt.asUintN(HALF, child);
}

export function pack(place: Place | undefined): bigint {
  if (!place) return NO_PLACE;
  const group = BigInt(place.group);
  return place.child === undefined ? packGroup(group) : packChild(group, BigInt(place.child));
}

export function unpack(packed: bigint): Place | undefined {
  if (packed === NO_PLACE) return undefined;
  const group = Number(BigInt.asUintN(HALF - 1, packed >> BigInt(HALF)));
  return packed < 0n ? { group, child: Number(BigInt.asIntN(HALF, packed)) } : { group };
}
