import type { Trace } from '#solver/results.ts';
import type { Policy, Scenario } from '#solver/scenario.ts';
import type { Solver } from '#solver/solver.ts';
import { evenly } from '#text/round-numbers.ts';

export interface Traces extends Record<Policy, Trace> {
  /** False when the load is so high that the warehouse is still filling up throughout. */
  isSettled: boolean;
  meanLap: number;
  routeTime: number;
}

const laps = 60;
const lines = { least: 600, most: 30_000 };

/** The same orders under both policies, for some tens of laps. */
export function traces(solver: Solver, scenario: Scenario): Traces {
  const { meanLap, load } = solver.solve(scenario);
  const wanted = (laps * meanLap * load) / scenario.pickTime.mean;
  const { meanLines } = solver.describe(scenario);
  const affordable = Math.min(Math.max(wanted, lines.least, 40 * meanLines), lines.most);
  const trace = (policy: Policy) =>
    solver.trace(scenario, { policy, orders: Math.ceil(affordable / meanLines), seed: 1 });
  return {
    exhaustive: trace('exhaustive'),
    gated: trace('gated'),
    isSettled: (wanted / laps) * (4 / (1 - load)) <= affordable,
    meanLap,
    routeTime: scenario.routeTime,
  };
}

export interface Spread {
  /** The middles of equal cells. */
  places: number[];
  /** `[i][j]`: lines at `places[i]`, with the picker at `pickers[j]`. */
  grid: number[][];
  pickers: number[];
}

const cells = 100;

export function spread(solver: Solver, scenario: Scenario): Spread {
  const places = evenly(0.5 / cells, 1 - 0.5 / cells, cells);
  const pickers = evenly(0, 1 - 1 / cells, cells);
  return { places, pickers, grid: solver.spread(scenario, { x: places, y: pickers }) };
}
