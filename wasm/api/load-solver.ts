import type { Method } from '#engine';
import type { GenericSchema } from 'valibot';
import { loadEngine } from './load-engine.ts';
import type { Result } from './results.ts';
import { ScenarioError } from './scenario-error.ts';
import { checkScenarioShape, checkShape, optionShapes } from './schema.ts';
import type { Solver } from './solver.ts';
import { unpackResults } from './unpack-results.ts';

/** Starts a solver. It holds nothing that needs freeing. */
export async function loadSolver(): Promise<Solver> {
  const engine = await loadEngine();

  const method =
    <Value>(name: Method, optionShape?: GenericSchema) =>
    (scenario: unknown, options?: unknown): Value => {
      const answer = engine[name](
        checkScenarioShape(scenario),
        optionShape && checkShape(optionShape, options),
      );
      if ('value' in answer) return answer.value as Value;
      throw new ScenarioError(answer.error.code, answer.error.field, answer.error.message);
    };
  const solve = method<Float64Array>('solve');
  const sweep = method<Float64Array>('sweep', optionShapes.sweep);

  return {
    solve: (scenario) => unpackResults(solve(scenario))[0] as Result,
    sweep: (scenario, options) => unpackResults(sweep(scenario, options)),
    describe: method('describe'),
    limits: method('limits'),
    crossovers: method('crossovers'),
    spread: method('spread', optionShapes.spread),
    iterate: method('iterate', optionShapes.iterate),
    simulate: method('simulate', optionShapes.run),
    trace: method('trace', optionShapes.run),
    distribution: method('distribution', optionShapes.distribution),
    capacity: method('capacity', optionShapes.target),
    bestLayout: method('bestLayout', optionShapes.question),
    memoryBytes: () => engine.memoryBytes(),
  };
}
