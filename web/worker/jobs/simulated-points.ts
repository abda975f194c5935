import type { Means, Simulation } from '#solver/results.ts';
import type { Policy, Scenario, SweepParameter } from '#solver/scenario.ts';
import type { Solver } from '#solver/solver.ts';
import { isRefused, orReason } from '../protocol.ts';

export interface SimulatedPointsInput {
  /** With its traffic in the form that stays put along the axis. */
  scenario: Scenario;
  x: SweepParameter;
  holdWork: boolean;
  values: number[];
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
  const tasks = input.values.flatMap((value) =>
    input.policies.map((policy) => ({ value, policy })),
  );
  const runs: SimulatedPoints['runs'] = [];
  const refusals = new Set<string>();
  yield { runs, refusals: [], done: 0 };
  for (const [i, { value, policy }] of tasks.entries()) {
    const scenario = solver.vary(input.scenario, {
      parameter: input.x,
      value,
      holdWorkPerOrder: input.holdWork,
    });
    const run = orReason(() => simulateLongEnough(solver, scenario, policy, input.seed + i));
    if (isRefused(run)) refusals.add(run.reason);
    else runs.push({ value, policy, ...run });
    yield { runs, refusals: [...refusals], done: (i + 1) / tasks.length };
  }
}
