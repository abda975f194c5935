import type { Scenario } from '#solver/scenario.ts';
import type { Solver } from '#solver/solver.ts';
import { evenly } from '../../text/numbers.ts';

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
