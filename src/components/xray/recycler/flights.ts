// A list moves a row in no time at all. Here each move becomes a flight that the eye can follow.
import type { Box } from '../../../lib/device/frame';
import { landingIn, type Card, type Scene, type Tray } from './geometry';

const LEG_MILLIS = 380;
/** A view that is scrapped and reused in one frame is still seen to rest. */
const REST_MILLIS = 260;
/** Any others just appear, or the screen would be drawn half empty. */
const MOST_IN_FLIGHT = 4;
const FADE_MILLIS = 900;

interface Flight {
  readonly from: Box;
  readonly start: number;
  /** The pile that it calls at on its way back to the screen, and the card as it was until then. */
  readonly stopover?: { readonly box: Box; readonly card: Card };
}

export interface DrawnCard extends Card {
  /** Present while it flies: where it will land. */
  readonly destination?: Box;
  readonly isThrownAway?: boolean;
}

export class Flights {
  private cards = new Map<number, Card>();
  private readonly flights = new Map<number, Flight>();
  private thrownAway: { card: DrawnCard; until: number }[] = [];

  get isBusy(): boolean {
    return this.flights.size + this.thrownAway.length > 0;
  }

  /** Starts a flight for each card that has moved. `discarded` has the numbers of those that the list let go. */
  follow(scene: Scene, discarded: ReadonlySet<number>, now: number): void {
    const next = new Map(scene.cards.map((card) => [card.row.key, card]));
    for (const [key, old] of this.cards) {
      const card = next.get(key);
      if (!card) this.remove(old, discarded.has(old.row.number), now);
      else if (card.position !== old.position) this.takeOff(old, card, scene, now);
    }
    this.cards = next;
  }

  /** Puts every card straight in its place. */
  land(): void {
    this.flights.clear();
  }

  /** Every card, where it is at this moment. */
  cardsAt(now: number): DrawnCard[] {
    for (const [key, flight] of this.flights) {
      if (now >= flight.start + durationOf(flight)) this.flights.delete(key);
    }
    this.thrownAway = this.thrownAway.filter(({ card, until }) => now < until && !this.cards.has(card.row.key));
    const cards = [...this.cards.values()].map((card) => this.drawn(card, now));
    return [...cards, ...this.thrownAway.map(({ card }) => card)];
  }

  private remove(card: Card, isThrownAway: boolean, now: number): void {
    if (isThrownAway)
      this.thrownAway.push({ card: { ...this.drawn(card, now), isThrownAway }, until: now + FADE_MILLIS });
    this.flights.delete(card.row.key);
  }

  private takeOff(old: Card, card: Card, { trays }: Scene, now: number): void {
    const { key, viewType } = card.row;
    const current = this.flights.get(key);
    const tray = trays.find(({ pile }) => pile.viewType === viewType) ?? trays[0];
    const isBoundForScreen = card.position !== undefined;
    if (current && old.position === undefined && now < current.start + LEG_MILLIS) {
      this.flights.set(key, { ...current, stopover: { box: old.box, card: old } });
    } else if (current?.stopover || (!current && this.flights.size >= MOST_IN_FLIGHT)) {
      this.flights.delete(key);
    } else {
      const callsAtPile = isBoundForScreen && old.position !== undefined && tray !== undefined;
      const stopover = callsAtPile ? { box: this.freePlace(tray), card: { ...old, position: undefined } } : undefined;
      this.flights.set(key, { from: this.drawn(old, now).box, start: now, stopover });
    }
  }

  private freePlace(tray: Tray): Box {
    const visitors = [...this.flights.values()].filter(
      ({ stopover }) => stopover?.card.row.viewType === tray.pile.viewType,
    );
    return landingIn(tray, visitors.length);
  }

  private drawn(card: Card, now: number): DrawnCard {
    const flight = this.flights.get(card.row.key);
    if (!flight) return card;
    const { from, start, stopover } = flight;
    const elapsed = now - start;
    const destination = card.box;
    if (!stopover) return { ...card, destination, box: between(from, destination, elapsed) };
    const sinceRest = elapsed - LEG_MILLIS - REST_MILLIS;
    if (sinceRest < 0) return { ...stopover.card, destination, box: between(from, stopover.box, elapsed) };
    return { ...card, destination, box: between(stopover.box, destination, sinceRest) };
  }
}

function durationOf({ stopover }: Flight): number {
  return stopover ? 2 * LEG_MILLIS + REST_MILLIS : LEG_MILLIS;
}

/** It turns a corner, as the arrows do: across and then down into a pile, down and then across out of one. */
function between(from: Box, to: Box, elapsed: number): Box {
  const part = Math.min(Math.max(elapsed / LEG_MILLIS, 0), 1);
  const eased = (1 - Math.cos(part * Math.PI)) / 2;
  const early = Math.sin((eased * Math.PI) / 2);
  const late = 1 - Math.cos((eased * Math.PI) / 2);
  const [across, down] = to.left > from.left ? [early, late] : [late, early];
  const mix = (side: keyof Box, weight: number): number => from[side] + (to[side] - from[side]) * weight;
  return {
    left: mix('left', across),
    top: mix('top', down),
    width: mix('width', across),
    height: mix('height', across),
  };
}
