import type { Distribution } from '#solver/results.ts';
import type { Measure, Policy, Scenario } from '#solver/scenario.ts';
import type { Solver } from '#solver/solver.ts';
import { axisUnit, type TimeUnit } from '#text/durations.ts';
import { tidy } from '#text/numbers.ts';
import { roundSteps } from '#text/round-numbers.ts';

function perPolicy<Value>(compute: (policy: Policy) => Value): Record<Policy, Value> {
  return { exhaustive: compute('exhaustive'), gated: compute('gated') };
}

export const headlineLevel = 0.95;

export function headlinePercentiles(solver: Solver, scenario: Scenario) {
  const levels = [headlineLevel];
  return perPolicy((policy) =>
    solver.distribution(scenario, { policy, measure: 'delivery', levels }),
  );
}

export interface Percentiles extends Record<Policy, Distribution> {
  times: number[];
}

export const tableLevels = [0.5, 0.8, 0.9, 0.95, 0.99];

/** Round steps, so that a dragged deadline is a round time too. */
function roundTimes(longest: number, unit: TimeUnit): number[] {
  const size = unit === 'none' ? 1 : axisUnit(longest).seconds;
  return roundSteps(longest / size, 100).map((time) => tidy(time * size));
}

export function percentiles(
  solver: Solver,
  { scenario, measure, unit }: { scenario: Scenario; measure: Measure; unit: TimeUnit },
): Percentiles {
  const tails = perPolicy((policy) =>
    solver.distribution(scenario, { policy, measure, levels: [0.995] }),
  );
  const times = roundTimes(Math.max(...tails.exhaustive.quantiles, ...tails.gated.quantiles), unit);
  const curve = (policy: Policy) =>
    solver.distribution(scenario, { policy, measure, times, levels: tableLevels });
  return { times, ...perPolicy(curve) };
}

/** For a deadline between the times of the curves. */
export function shareOnTime(
  solver: Solver,
  { scenario, measure, within }: { scenario: Scenario; measure: Measure; within: number },
) {
  return perPolicy((policy) => solver.distribution(scenario, { policy, measure, times: [within] }));
}
