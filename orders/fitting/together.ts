// Fits the scenario's `together` to where the lines of real orders lie. docs/model.md has the method.
import { total } from '#text/sequences.ts';
import type { Stops } from '../history/places.ts';

/** Lines count as together only if chance would bring them that close in about one file of 700. */
const standardErrors = 3;
/** The figure is no better than this. */
const steps = 100;

/** Seeded numbers between 0 and 1, by Park and Miller's minimal standard generator. */
function randomNumbers(): () => number {
  const modulus = 2 ** 31 - 1;
  let state = 1;
  return () => (state = (48_271 * state) % modulus) / modulus;
}

/** m: the mean share of demand that lies before the last stop of an order of so many lines. */
function modelReach(lines: number, together: number): number {
  if (together === 1) return 1 / 2;
  const apart = 1 - together;
  const rise = (power: number) => (1 - together ** power) / power;
  const homeInside = (rise(lines + 2) - together * rise(lines + 1)) / apart ** 2;
  const homeOutside = apart ** lines / ((lines + 1) * (lines + 2));
  return 1 - homeInside - homeOutside;
}

/** The same for one real order, on average over the picker's place. `shares` must rise. */
function realReach(shares: number[]): number {
  let [squares, before] = [0, (shares.at(-1) ?? 0) - 1];
  for (const share of shares) {
    squares += (share - before) * (share - before);
    before = share;
  }
  return 1 - squares / 2;
}

export function togetherOf(orders: number[][], { column, stopOf, picks }: Stops): number {
  let lines = 0;
  const before = picks.map((count) => (lines += count) - count);
  const random = randomNumbers();

  const ordersBySize = new Map<number, number>();
  let [sum, squares] = [0, 0];
  for (const rows of orders) {
    if (rows.length < 2) continue;
    // The lines of one location have no order, so each gets a random rank among them.
    const shares = [];
    for (const row of rows) {
      const stop = stopOf[column.ids[row] ?? 0] ?? -1;
      if (stop >= 0) shares.push(((before[stop] ?? 0) + random() * (picks[stop] ?? 0)) / lines);
    }
    shares.sort((a, b) => a - b);
    if (shares.length < 2) continue;
    const shortfall = modelReach(shares.length, 0) - realReach(shares);
    sum += shortfall;
    squares += shortfall * shortfall;
    ordersBySize.set(shares.length, (ordersBySize.get(shares.length) ?? 0) + 1);
  }
  if (sum <= standardErrors * Math.sqrt(squares)) return 0;

  const modelShortfall = (together: number) =>
    total(
      [...ordersBySize].map(
        ([size, count]) => count * (modelReach(size, 0) - modelReach(size, together)),
      ),
    );
  let step = 0;
  while (step < steps && modelShortfall((step + 0.5) / steps) < sum) step++;
  return step / steps;
}
