// The arithmetic of a GridLayout, which is the same for its rows and its columns.

/** What one child asks of the rows, or of the columns. */
export interface Claim {
  readonly start: number;
  readonly span: number;
  /** With its margins. */
  readonly size: number;
  readonly weight: number;
  /** It has a gravity or a weight along this axis, so its track may grow. */
  readonly isFlexible: boolean;
}

/** The sizes of the tracks. What a child that spans several still lacks goes to its last. */
export function leastTracks(claims: readonly Claim[], count: number): number[] {
  const tracks = new Array<number>(count).fill(0);
  const endOf = ({ start, span }: Claim): number => start + span;
  for (const claim of claims.toSorted((first, second) => endOf(first) - endOf(second))) {
    tracks[endOf(claim) - 1] += Math.max(0, claim.size - sum(tracks.slice(claim.start, endOf(claim))));
  }
  return tracks;
}

/** Spare room is shared by weight. With no weights it all goes to the last flexible track, or else to the last. */
export function stretchedTracks(claims: readonly Claim[], count: number, room: number): number[] {
  const tracks = leastTracks(claims, count);
  const claimsOn = (track: number): Claim[] =>
    claims.filter(({ start, span }) => track >= start && track < start + span);
  const mayGrow = (track: number): boolean => claimsOn(track).every(({ isFlexible }) => isFlexible);
  const weightOf = (track: number): number => Math.max(0, ...claimsOn(track).map(({ weight, span }) => weight / span));
  const weights = tracks.map((_, track) => (mayGrow(track) ? weightOf(track) : 0));
  if (sum(weights) === 0 && count > 0) {
    const flexible = tracks.findLastIndex((_, track) => mayGrow(track));
    weights[flexible < 0 ? count - 1 : flexible] = 1;
  }
  let [spare, weightLeft] = [Math.max(0, room - sum(tracks)), sum(weights)];
  return tracks.map((size, track) => {
    const share = weights[track] > 0 ? Math.round((spare * weights[track]) / weightLeft) : 0;
    spare -= share;
    weightLeft -= weights[track];
    return size + share;
  });
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

/** Where a child says that it goes. An undefined start is the next free one. */
export interface Wish {
  readonly start: number | undefined;
  readonly span: number;
}

/** Fills lines of `lineLength` cells in turn, and gives each child's line and its place in that line. */
export function assignCells(wishes: readonly (readonly [line: Wish, place: Wish])[], lineLength: number): number[][] {
  /** For each place, the first line in which it is free. */
  const freeFrom: number[] = [];
  let [line, place] = [0, 0];
  return wishes.map(([lineWish, placeWish]) => {
    const span = Math.min(placeWish.span, lineLength);
    line = lineWish.start ?? line;
    place = placeWish.start ?? place;
    const fits = (): boolean =>
      place + span <= lineLength && !freeFrom.slice(place, place + span).some((free) => free > line);
    while ((lineWish.start === undefined || placeWish.start === undefined) && !fits()) {
      if (placeWish.start !== undefined && place + span > lineLength) break;
      if (placeWish.start !== undefined) line++;
      else if (place + span <= lineLength) place++;
      else [line, place] = [line + 1, 0];
    }
    const cell = [line, place];
    for (const end = place + span; place < end; place++) freeFrom[place] = line + lineWish.span;
    return cell;
  });
}
