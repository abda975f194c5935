import type { Method } from '#engine';
import type { GenericSchema } from 'valibot';
import { loadEngine } from './load-engine.ts';
import type { Layout, Result } from './results.ts';
import { ScenarioError } from './scenario-error.ts';
import type { Demand, Scenario } from './scenario.ts';
import { checkScenarioShape, checkShape, optionShapes } from './schema.ts';
import type { Solver } from './solver.ts';
import { unpackResults } from './unpack-results.ts';

function inOrder(demand: Demand, order: number[]): Demand {
  if (demand.kind !== 'zones') return demand;
  return { kind: 'zones', zones: order.flatMap((index) => demand.zones[index] ?? []) };
}

/** Starts a solver. It holds nothing that needs freeing. */
export async function loadSolver(): Promise<Solver> {
  const engine = await loadEngine();

  function call<Value>(name: Method, scenario: Scenario, options?: unknown): Value {
    const answer = engine[name](scenario, options);
    if ('value' in answer) return answer.value as Value;
    throw new ScenarioError(answer.error.code, answer.error.field, answer.error.message);
  }

  const method =
    <Value>(name: Method, optionShape?: GenericSchema) =>
    (scenario: unknown, options?: unknown) =>
      call<Value>(
        name,
        checkScenarioShape(scenario),
        optionShape && checkShape(optionShape, options),
      );
  const solve = method<Float64Array>('solve');
  const sweep = method<Float64Array>('sweep', optionShapes.sweep);
  const bestOrder = method<Omit<Layout, 'demand'>>('bestLayout', optionShapes.question);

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
    distribution(input, options) {
      const scenario = checkScenarioShape(input);
      const checked = checkShape(optionShapes.distribution, options);
      // The engine recognises a distribution that it has just computed by this key.
      const key = JSON.stringify([scenario, checked.policy, checked.measure]);
      return call('distribution', scenario, { ...checked, key });
    },
    capacity: method('capacity', optionShapes.target),
    bestLayout(scenario, options) {
      const layout = bestOrder(scenario, options);
      return { demand: inOrder(checkScenarioShape(scenario).demand, layout.order), ...layout };
    },
    memoryBytes: () => engine.memoryBytes(),
  };
}
