// The values that sliders stop at. Typing reaches everything beyond them.
import { inputLimits } from '#solver/scenario.ts';
import { evenly, roundUp } from '#text/round-numbers.ts';

/** From `from`, in each leg's `step` up to its `to`. */
export function steps(from: number, ...legs: [step: number, to: number][]): number[] {
  const stops = [from];
  for (const [step, to] of legs) {
    const start = stops.at(-1) ?? from;
    stops.push(...evenly(start, to, Math.round((to - start) / step) + 1).slice(1));
  }
  return stops;
}

export const loadStops = steps(0, [0.01, 0.99]);
export const lineStops = steps(1, [1, 30], [5, 100], [25, 200]);

export const routeStops = {
  seconds: steps(10, [10, 600], [30, 1800], [120, 3600]),
  none: steps(0.05, [0.05, 2], [0.25, 10]),
};

export const pickStops = {
  seconds: steps(0.5, [0.1, 5], [0.25, 10], [1, 30], [5, 120]),
  none: steps(0.002, [0.002, 0.02], [0.01, 0.2], [0.05, 1], [0.1, 3]),
};

export function pickerStops(fewestPickers: number): number[] {
  const most = Math.min(Math.max(12, roundUp(3 * fewestPickers)), inputLimits.pickers);
  return [...new Set(evenly(1, most, Math.min(most, 200)).map(Math.round))];
}
