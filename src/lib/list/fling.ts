// How far content glides after a finger lets go. The distance and the duration are those of a phone.

/** A fling of REFERENCE_SPEED px a second lasts one second. */
const REFERENCE_SPEED = 2224;
const DURATION_EXPONENT = 0.736;
/** A fling's average speed, as a share of its first. */
const AVERAGE_SPEED = 0.35;
/** Only the end of a gesture decides its speed. */
const SAMPLE_MILLIS = 100;

/** A movement that starts fast and slows to rest. */
export class Glide {
  private travelled = 0;

  constructor(
    private readonly distance: number,
    readonly millis: number,
  ) {}

  /** `speed` is in px a second, with a sign. */
  static ofFling(speed: number): Glide {
    const seconds = (Math.abs(speed) / REFERENCE_SPEED) ** DURATION_EXPONENT;
    return new Glide(speed * seconds * AVERAGE_SPEED, seconds * 1000);
  }

  /** The whole px to move since the last call, given the time since the start. */
  advanceTo(elapsed: number): number {
    const left = elapsed >= this.millis ? 0 : 1 - elapsed / this.millis;
    const step = Math.round(this.distance * (1 - left ** (1 / AVERAGE_SPEED))) - this.travelled;
    this.travelled += step;
    return step;
  }
}

/** Tells how fast a finger was moving along one axis. */
export class Speedometer {
  private samples: { readonly time: number; readonly place: number }[] = [];

  reset(): void {
    this.samples = [];
  }

  add(time: number, place: number): void {
    this.samples = [...this.samples.filter((sample) => sample.time >= time - SAMPLE_MILLIS), { time, place }];
  }

  /** In px a second. */
  speed(): number {
    const first = this.samples.at(0);
    const last = this.samples.at(-1);
    if (!first || !last || first.time === last.time) return 0;
    return ((last.place - first.place) * 1000) / (last.time - first.time);
  }
}
