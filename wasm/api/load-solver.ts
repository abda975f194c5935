import type { Answer, Call } from '#engine';
import type { GenericSchema } from 'valibot';
import { loadEngine } from './load-engine.ts';
import type { Layout, LeverEffect, Result } from './results.ts';
import type { Scenario } from './scenario.ts';
import { ScenarioError, withZoneName } from './scenario-error.ts';
import { checkScenarioShape, checkShape, optionShapes } from './schema.ts';
import type { Solver, Watched } from './solver.ts';
import {
  inOrder,
  unpackDays,
  unpackResults,
  withNumbers,
  type ChangedNumbers,
} from './unpacking.ts';

type Effect = Omit<LeverEffect, 'scenario'> & { numbers: ChangedNumbers; zoneOrder: number[] };

/** In `{ ...target, times }`, the target's `level` is no slip for `levels`. */
function withoutTarget(options: unknown): unknown {
  const { within, times } = Object(options) as Record<string, unknown>;
  return within === undefined || !times ? options : { ...(options as object), level: undefined };
}

function valueOf(answer: Answer, scenario?: Scenario): unknown {
  if ('value' in answer) return answer.value;
  if ('fault' in answer) throw new Error(`The solver failed: ${answer.fault}`);
  const { code, field, message } = answer.error;
  throw new ScenarioError(code, field, scenario ? withZoneName(message, field, scenario) : message);
}

/** Starts a solver. It holds nothing that needs freeing. */
export async function loadSolver(): Promise<Solver> {
  const engine = await loadEngine();
  const memory = new engine.Memory();
  const remembering =
    (compute: Call): Call =>
    (scenario, options) =>
      compute(scenario, options, memory);
  let isWorking = false;

  function call(compute: Call, scenario: Scenario, options: Watched): unknown {
    if (isWorking) throw new Error('onProgress must not call the solver that it watches.');
    // An exception must not pass through the C++, so it waits here while the core unwinds.
    const thrown: unknown[] = [];
    const onProgress = (done: number) => {
      try {
        options.onProgress?.(done);
      } catch (error) {
        thrown.push(error);
      }
      return thrown.length > 0;
    };
    isWorking = true;
    try {
      const answer = compute(scenario, options.onProgress ? { ...options, onProgress } : options);
      if (thrown.length > 0) throw thrown[0];
      return valueOf(answer, scenario);
    } finally {
      isWorking = false;
    }
  }

  /** Checks the shapes, calls the core, and lets `unpack` finish its answer. */
  const method =
    <Value, Packed = Value>(
      compute: Call,
      optionShape?: GenericSchema<unknown, object>,
      unpack: (packed: Packed, scenario: Scenario) => Value = (value) => value as never,
    ) =>
    (input: unknown, options?: unknown): Value => {
      const scenario = checkScenarioShape(input);
      const checked = optionShape ? checkShape(optionShape, options) : {};
      return unpack(call(compute, scenario, checked) as Packed, scenario);
    };

  const distribution: Solver['distribution'] = method(
    remembering(engine.distribution),
    optionShapes.distribution,
  );

  return {
    solve: method(
      remembering(engine.solve),
      undefined,
      (rows: Float64Array) => unpackResults(rows)[0] as Result,
    ),
    vary: method(engine.vary, optionShapes.vary, (numbers: ChangedNumbers, scenario) =>
      withNumbers(scenario, numbers),
    ),
    sweep: method(remembering(engine.sweep), optionShapes.sweep, unpackResults),
    describe: method(engine.describe),
    limits: method(remembering(engine.limits)),
    crossovers: method(remembering(engine.crossovers)),
    spread: method(engine.spread, optionShapes.spread),
    iterate: method(engine.iterate, optionShapes.iterate),
    simulate: method(engine.simulate, optionShapes.simulate),
    trace: method(engine.trace, optionShapes.trace),
    distribution: (scenario, options) => distribution(scenario, withoutTarget(options) as never),
    capacity: method(remembering(engine.capacity), optionShapes.capacity),
    bestLayout: method(
      engine.bestLayout,
      optionShapes.bestLayout,
      (layout: Omit<Layout, 'demand'>, { demand }) => ({
        demand: inOrder(demand, layout.order),
        ...layout,
      }),
    ),
    tryLever: method(
      remembering(engine.tryLever),
      optionShapes.tryLever,
      ({ numbers, zoneOrder, ...effect }: Effect, scenario) => ({
        scenario: {
          ...withNumbers(scenario, numbers),
          demand: inOrder(scenario.demand, zoneOrder),
        },
        ...effect,
      }),
    ),
    simulateDay: method(engine.simulateDay, optionShapes.simulateDay, unpackDays),
    bestRoster: method(engine.bestRoster, optionShapes.bestRoster),
    routeTime: (floor) =>
      valueOf(engine.routeTime(checkShape(optionShapes.routeTime, floor))) as number,
    memoryBytes: () => engine.memoryBytes(),
  };
}
