import type { Means, Simulation } from '#solver/results.ts';
import type { Policy, Scenario, SweepParameter } from '#solver/scenario.ts';
import type { Solver } from '#solver/solver.ts';
import { changed } from '../../state/scenarios.ts';
import { orReason } from './or-reason.ts';

export interface SimulatedPointsInput {
  scenario: Scenario;
  x: SweepParameter;
  holdWork: boolean;
  /** Each with the load that the curve has there. */
  points: { value: number; load: number }[];
  policies: readonly Policy[];
  seed: number;
}

export interface SimulatedPoints {
  runs: ({ value: number; policy: Policy } & Pick<Simulation, keyof Means | 'tooShort'>)[];
  refusals: string[];
  done: number;
}

/** A point takes between about 0.1 and 1 s, as its load requires. */
const linesPerPoint = { least: 2e6, most: 2e7 };

function scenarioAt(input: SimulatedPointsInput, value: number, load: number): Scenario {
  const { x, holdWork } = input;
  const scenario = changed(input.scenario, { load });
  const { pickTime, orderSize } = scenario;
  if (x === 'routeTime') return { ...scenario, routeTime: value };
  if (x === 'pickTime.mean') return { ...scenario, pickTime: { ...pickTime, mean: value } };
  if (x !== 'orderSize.mean' || orderSize.kind === 'table') return scenario;
  const mean = holdWork ? (pickTime.mean * orderSize.mean) / value : pickTime.mean;
  return { ...scenario, orderSize: { ...orderSize, mean: value }, pickTime: { ...pickTime, mean } };
}

function simulateLongEnough(solver: Solver, scenario: Scenario, policy: Policy, seed: number) {
  const { meanLines } = solver.describe(scenario);
  const run = (lines: number) =>
    solver.simulate(scenario, { policy, orders: Math.ceil(lines / meanLines), seed });
  const first = run(linesPerPoint.least);
  return first.tooShort
    ? run(Math.min(first.ordersAdvised * meanLines + 1, linesPerPoint.most))
    : first;
}

export function* simulatedPoints(
  solver: Solver,
  input: SimulatedPointsInput,
): Generator<SimulatedPoints> {
  const tasks = input.points.flatMap((point) =>
    input.policies.map((policy) => ({ ...point, policy })),
  );
  const runs: SimulatedPoints['runs'] = [];
  const refusals = new Set<string>();
  yield { runs, refusals: [], done: 0 };
  for (const [i, { value, load, policy }] of tasks.entries()) {
    const scenario = scenarioAt(input, value, load);
    const run = orReason(() => simulateLongEnough(solver, scenario, policy, input.seed + i));
    if (typeof run === 'string') refusals.add(run);
    else runs.push({ value, policy, ...run });
    yield { runs, refusals: [...refusals], done: (i + 1) / tasks.length };
  }
}
