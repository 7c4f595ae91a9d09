// What the code must record as it runs: the line that it has reached, and the fuel that it has used.
import type { Place } from '../../diagnostics/diagnostic';
import { sequence, type Code } from './javascript';

/**
 * In units of fuel. Plain arithmetic is free: it is paid for by the loop or the call that repeats it.
 * An allocation costs about a unit for each byte, so that fuel also bounds memory.
 */
export const COSTS = { loopTurn: 1, libraryCall: 3, allocation: 32, field: 8, libraryObject: 64 };

/**
 * Keeps the books for one full expression. Most lie on one line, which is then recorded once, in advance.
 * Its operations must be reported in the order in which they run.
 */
export class Bookkeeping {
  private cost = 0;
  private needsFirstSite = false;
  private hasLeftFirstSite = false;
  private readonly firstSite: number;

  constructor(
    private readonly siteAt: (place: Place) => number,
    start: Place,
  ) {
    this.firstSite = siteAt(start);
  }

  charge(cost: number): void {
    this.cost += cost;
  }

  /** For an operation that can throw, but that javac gives no line of its own. */
  mayThrow(): void {
    this.needsFirstSite = true;
  }

  /** As `mayThrow`, for a check in hot code: the line is recorded only if the check fails. */
  beforeFailure(): Code | undefined {
    if (!this.hasLeftFirstSite) return recordSite(this.firstSite);
    this.mayThrow();
    return undefined;
  }

  /** For an operation that has a line of its own. Gives the step that must come just before it, if any. */
  reach(place: Place): Code | undefined {
    const site = this.siteAt(place);
    this.needsFirstSite = true;
    this.hasLeftFirstSite ||= site !== this.firstSite;
    return this.hasLeftFirstSite ? recordSite(site) : undefined;
  }

  /** For statements inside the expression, which record lines of their own. */
  loseTrack(): void {
    this.hasLeftFirstSite = true;
  }

  /** The steps to take before the expression. */
  get opening(): Code | undefined {
    const steps = [this.needsFirstSite && recordSite(this.firstSite), this.cost > 0 && `fuel.left -= ${this.cost}`];
    const needed = steps.filter((step) => step !== false);
    return needed.length > 0 ? sequence(...needed) : undefined;
  }
}

function recordSite(site: number): Code {
  return `reached[frame] = ${site}`;
}
