import type { Traces } from '../../worker/jobs/loop.ts';

/** At normal speed, a mean lap takes this many seconds on screen. */
const secondsPerLap = 10;
/** A delivered order stays in view for this part of a lap. */
const restInLaps = 0.2;

/** The clock of the animation, and the order that it follows from arrival to depot. */
export class Playback {
  time = 0;
  order = 0;
  readonly traces: Traces;

  constructor(traces: Traces) {
    this.traces = traces;
    this.#restart();
  }

  advance(screenSeconds: number): void {
    const { meanLap, exhaustive, gated } = this.traces;
    this.time += (screenSeconds * meanLap) / secondsPerLap;
    const deliveries = [exhaustive, gated].map(({ orders }) => orders[this.order]?.delivery ?? 0);
    const hasOrders = exhaustive.orders.length > 0;
    if (hasOrders && this.time > Math.max(...deliveries) + restInLaps * meanLap)
      this.followNextOrder();
  }

  /** Skips ahead to the next arrival, which in light traffic may be many empty laps away. */
  followNextOrder(): void {
    const { orders } = this.traces.exhaustive;
    const next = orders.findIndex(({ arrival }) => arrival > this.time);
    // Near its end the trace runs out of new orders, and the warehouse drains.
    if (next < 0 || next > 0.85 * orders.length) this.#restart();
    else this.#follow(next);
  }

  /** The trace starts empty, so its first quarter is a warm-up. */
  #restart(): void {
    this.#follow(Math.floor(this.traces.exhaustive.orders.length / 4));
  }

  #follow(order: number): void {
    this.order = order;
    this.time = this.traces.exhaustive.orders[order]?.arrival ?? 0;
  }
}
