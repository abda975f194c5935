import type { MeanSolver } from '#solver/methods.ts';
import type { Description, Result } from '#solver/results.ts';
import type { Scenario } from '#solver/scenario.ts';
import { orReason } from '../protocol.ts';

export interface Overview {
  description: Description;
  /** Null under overload. */
  result: Result | null;
}

export const describe = (solver: MeanSolver, scenario: Scenario) => solver.describe(scenario);

export function overview(solver: MeanSolver, scenario: Scenario): Overview {
  const description = solver.describe(scenario);
  return { description, result: description.load < 1 ? solver.solve(scenario) : null };
}

/** For each scenario its result, null under overload, or the reason why it is refused. */
export const results = (solver: MeanSolver, scenarios: Scenario[]) =>
  scenarios.map((scenario) => orReason(() => overview(solver, scenario).result));
