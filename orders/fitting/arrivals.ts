import type { Arrivals } from '../contract/types.ts';
import { coveredShare } from './working-days.ts';

const slotsPerHour = 12;
/** A Poisson stream has a dispersion of 1. */
const burstyDispersion = 3;

/**
 * Pearson's statistic of five-minute counts against their own hour's mean, per degree of freedom.
 * Comparing within each hour keeps an ordinary busy morning from counting as a burst.
 */
function isBursty(arrivals: Float64Array): boolean {
  const hours = new Map<number, number[]>();
  for (const moment of arrivals) {
    const hour = Math.floor(moment / 3600);
    const slots = hours.get(hour) ?? new Array<number>(slotsPerHour).fill(0);
    const slot = Math.floor((moment / 3600 - hour) * slotsPerHour);
    slots[slot] = (slots[slot] ?? 0) + 1;
    hours.set(hour, slots);
  }
  let [statistic, freedom] = [0, 0];
  for (const slots of hours.values()) {
    const mean = slots.reduce((a, b) => a + b) / slotsPerHour;
    if (mean * slotsPerHour < 2) continue;
    statistic += slots.reduce((sum, orders) => sum + (orders - mean) ** 2 / mean, 0);
    freedom += slotsPerHour - 1;
  }
  return statistic > burstyDispersion * freedom;
}

/** `arrivals` are in seconds since 1970, and `byHour` counts them by clock hour over all `days`. */
export function describeArrivals(arrivals: Float64Array, byHour: number[], days: number): Arrivals {
  let left = coveredShare * arrivals.length;
  const suggestedHours =
    byHour.toSorted((a, b) => b - a).findIndex((orders) => (left -= orders) <= 0) + 1;
  const most = Math.max(...byHour);
  return {
    suggestedHours,
    busiestHour: byHour.indexOf(most),
    busiestOrdersPerHour: most / days,
    isBursty: isBursty(arrivals),
  };
}
