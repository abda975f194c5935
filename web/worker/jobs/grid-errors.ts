import type { Iteration } from '#solver/results.ts';
import type { Measure, Scenario } from '#solver/scenario.ts';
import type { Solver } from '#solver/solver.ts';

export interface GridErrors {
  /** Errors and the bound are relative to the exact value. */
  runs: { points: number; errors: Record<Measure, number>; bound: number | null; run: Iteration }[];
  done: number;
}

export const gridSizes = [10, 20, 50, 100, 200, 400, 800];

/** The paper's method on ever finer grids, against the exact means. */
export function* gridErrors(solver: Solver, scenario: Scenario): Generator<GridErrors> {
  const exact = solver.solve(scenario).exhaustive;
  const runs: GridErrors['runs'] = [];
  for (const points of gridSizes) {
    const run = solver.iterate(scenario, { points, tolerance: 1e-5 });
    const error = (measure: Measure) => Math.abs(run[measure] / exact[measure] - 1);
    const errors = { sojourn: error('sojourn'), delivery: error('delivery') };
    runs.push({ points, errors, bound: run.bounds && run.bounds.sojourn / exact.sojourn, run });
    yield { runs, done: runs.length / gridSizes.length };
    if (!run.converged) return;
  }
}
