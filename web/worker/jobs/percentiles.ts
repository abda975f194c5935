import type { Distribution } from '#solver/results.ts';
import type { Measure, Policy, Scenario } from '#solver/scenario.ts';
import type { Solver } from '#solver/solver.ts';
import { axisUnit, type TimeUnit } from '#text/durations.ts';
import { tidy } from '#text/numbers.ts';
import { roundSteps } from '#text/round-numbers.ts';
import { headlineLevel, tableLevels } from './levels.ts';

/** A first answer at this error of the cdf comes about ten times as fast as the fine one. */
const roughTolerance = 3e-3;

function perPolicy<Value>(compute: (policy: Policy) => Value): Record<Policy, Value> {
  return { exhaustive: compute('exhaustive'), gated: compute('gated') };
}

/** First rough, then fine. */
const passes = [roughTolerance, undefined];

export function* headlinePercentiles(solver: Solver, scenario: Scenario) {
  for (const tolerance of passes) {
    const question = { measure: 'delivery', levels: [headlineLevel], tolerance } as const;
    yield perPolicy((policy) => solver.distribution(scenario, { ...question, policy }));
  }
}

export interface Percentiles extends Record<Policy, Distribution> {
  times: number[];
  isRough: boolean;
}

/** Round steps, so that a dragged deadline is a round time too. */
function roundTimes(longest: number, unit: TimeUnit): number[] {
  const size = unit === 'none' ? 1 : axisUnit(longest).seconds;
  return roundSteps(longest / size, 100).map((time) => tidy(time * size));
}

export function* percentiles(
  solver: Solver,
  { scenario, measure, unit }: { scenario: Scenario; measure: Measure; unit: TimeUnit },
): Generator<Percentiles> {
  const tails = perPolicy((policy) =>
    solver.distribution(scenario, { policy, measure, levels: [0.995], tolerance: roughTolerance }),
  );
  const times = roundTimes(Math.max(...tails.exhaustive.quantiles, ...tails.gated.quantiles), unit);
  for (const tolerance of passes) {
    const curve = (policy: Policy) =>
      solver.distribution(scenario, { policy, measure, times, levels: tableLevels, tolerance });
    yield { times, isRough: tolerance !== undefined, ...perPolicy(curve) };
  }
}

/** For a deadline between the times of the curves. */
export function shareOnTime(
  solver: Solver,
  { scenario, measure, within }: { scenario: Scenario; measure: Measure; within: number },
) {
  return perPolicy((policy) => solver.distribution(scenario, { policy, measure, times: [within] }));
}
