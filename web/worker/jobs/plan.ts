import type { Capacity, Description, LeverEffect } from '#solver/results.ts';
import {
  levers,
  policies,
  type Lever,
  type Measure,
  type Policy,
  type Scenario,
} from '#solver/scenario.ts';
import type { Solver } from '#solver/solver.ts';
import { orReason } from '../protocol.ts';

export interface PlanInput {
  scenario: Scenario;
  pinned: Scenario[];
  /** The policy in use today. */
  policy: Policy;
  measure: Measure;
  within: number;
  level: number | null;
}

export interface TriedLever extends LeverEffect {
  lever: Lever;
}

export interface Plan {
  description: Description;
  capacities: Partial<Record<Policy, Capacity>>;
  levers: TriedLever[];
  /** One per pinned scenario, or the reason why it has none. */
  pinned: (Capacity | string)[];
  done: number;
}

/** Whether the promise is kept, and then what would help, one change at a time. */
export function* plan(solver: Solver, input: PlanInput): Generator<Plan> {
  const { scenario, policy, measure, within, level } = input;
  const description = solver.describe(scenario);
  const found: Plan = { description, capacities: {}, levers: [], pinned: [], done: 0 };
  const steps = policies.length + levers.length + input.pinned.length;
  const progress = () => ({ ...found, done: (found.done += 1 / steps) });

  const target = { policy, measure, within, level: level ?? undefined };
  for (const each of policies) {
    found.capacities[each] = solver.capacity(scenario, { ...target, policy: each });
    yield progress();
  }
  for (const lever of levers) {
    found.levers.push({ lever, ...solver.tryLever(scenario, { ...target, lever }) });
    yield progress();
  }
  for (const pinned of input.pinned) {
    found.pinned.push(orReason(() => solver.capacity(pinned, target)));
    yield progress();
  }
}
