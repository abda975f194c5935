import type { Capacity, Description } from '#solver/results.ts';
import { policies, type Measure, type Policy, type Scenario } from '#solver/scenario.ts';
import type { Solver } from '#solver/solver.ts';
import { changed } from '../../state/scenarios.ts';
import type { Pin } from '../../state/state.ts';
import { tidy } from '../../text/numbers.ts';
import { orReason } from './or-reason.ts';

export interface PlanInput {
  scenario: Scenario;
  pinned: Scenario[];
  /** The policy in use today. */
  policy: Policy;
  measure: Measure;
  within: number;
  level: number | null;
}

export interface Lever {
  name: 'policy' | 'layout' | 'pickers' | 'routeTime' | 'pickTime';
  changes: Pin;
  /** The promised measure with this change; null if the team is still overloaded. */
  time: number | null;
  /** Why there is nothing to apply. */
  obstacle?: 'no-zones' | 'no-difference' | 'already-best' | 'overloaded' | 'out-of-range';
  isHeuristic?: boolean;
}

export interface Plan {
  description: Description;
  /** Today's rate, to keep when something changes. */
  ordersPerHour: number;
  capacities: Partial<Record<Policy, Capacity>>;
  levers: Lever[];
  /** One per pinned scenario, or the reason why it has none. */
  pinned: (Capacity | string)[];
  /** Of today's percentile. */
  accuracy?: { method: 'transform' | 'simulation'; error: number };
  done: number;
}

const ownSteps = 7;

export const otherPolicy = (policy: Policy): Policy =>
  policy === 'gated' ? 'exhaustive' : 'gated';

function promisedTime(solver: Solver, { policy, measure, level }: PlanInput, scenario: Scenario) {
  if (solver.describe(scenario).load >= 1) return null;
  if (level === null) return solver.solve(scenario)[policy][measure];
  return solver.distribution(scenario, { policy, measure, levels: [level] }).quantiles[0] ?? null;
}

function layoutLever(solver: Solver, input: PlanInput, { load }: Description): Omit<Lever, 'time'> {
  const { scenario, policy, measure } = input;
  const none = (obstacle: Lever['obstacle']) =>
    ({ name: 'layout', changes: {}, obstacle }) as const;
  if (policy === 'gated' && measure === 'delivery') return none('no-difference');
  if (scenario.demand.kind !== 'zones') return none('no-zones');
  if (load >= 1) return none('overloaded');
  const best = solver.bestLayout(scenario, { policy, measure });
  const isHeuristic = best.method === 'heuristic';
  if (!best.orderMatters) return none('no-difference');
  if (best.mean === best.presentMean) return { ...none('already-best'), isHeuristic };
  return { name: 'layout', changes: { demand: best.demand }, isHeuristic };
}

/** Whether the promise is kept, and then what would help, one change at a time. */
export function* plan(solver: Solver, input: PlanInput): Generator<Plan> {
  const { scenario, policy, measure, within, level } = input;
  const description = solver.describe(scenario);
  const ordersPerHour = tidy(description.ordersPerHour);
  const state: Plan = {
    description,
    ordersPerHour,
    capacities: {},
    levers: [],
    pinned: [],
    done: 0,
  };
  const progress = () => ({ ...state, done: (state.done += 1 / (ownSteps + input.pinned.length)) });

  const target = { policy, measure, within, level: level ?? undefined };
  for (const each of policies) {
    state.capacities[each] = solver.capacity(scenario, { ...target, policy: each });
    yield progress();
  }
  if (level !== null && description.load < 1) {
    state.accuracy = solver.distribution(scenario, { policy, measure, levels: [level] });
  }
  const other = state.capacities[otherPolicy(policy)];
  state.levers.push({ name: 'policy', changes: {}, time: other?.present ?? null });
  yield progress();

  const { pickers = 1, routeTime, pickTime } = scenario;
  const levers: Omit<Lever, 'time'>[] = [
    layoutLever(solver, input, description),
    { name: 'pickers', changes: { ordersPerHour, pickers: pickers + 1 } },
    { name: 'routeTime', changes: { routeTime: tidy(0.9 * routeTime) } },
    {
      name: 'pickTime',
      changes: { ordersPerHour, pickTime: { ...pickTime, mean: tidy(0.9 * pickTime.mean) } },
    },
  ];
  for (const lever of levers) {
    const time = lever.obstacle
      ? null
      : orReason(() => promisedTime(solver, input, changed(scenario, lever.changes)));
    state.levers.push(
      typeof time === 'string'
        ? { ...lever, time: null, obstacle: 'out-of-range' }
        : { ...lever, time },
    );
    yield progress();
  }
  for (const pinned of input.pinned) {
    state.pinned.push(orReason(() => solver.capacity(pinned, target)));
    yield progress();
  }
}
