import type { Capacity, Description, LeverEffect } from '#solver/results.ts';
import {
  inputLimits,
  levers,
  policies,
  type Lever,
  type Measure,
  type Policy,
  type Scenario,
} from '#solver/scenario.ts';
import type { Solver, Target } from '#solver/solver.ts';
import { withTeam } from '../../state/holding.ts';
import { changed } from '../../state/scenarios.ts';
import { orReason } from '../protocol.ts';
import { roughFor } from './rough.ts';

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

/** What to say instead of a team that nobody would hire. */
export interface Reach {
  /** The share of orders that miss the deadline even in an empty warehouse. */
  tooSlow: number;
  /** A team with room to spare, the share that it has on time, and the time in which it has the promised share. */
  pickers: number;
  share: number;
  time: number;
}

export interface Plan {
  description: Description;
  capacities: Partial<Record<Policy, Capacity>>;
  reaches: Partial<Record<Policy, Reach>>;
  levers: TriedLever[];
  /** Today's time, as roughly as those of the levers, so that their small errors cancel. */
  leverBase?: number | null;
  /** One per pinned scenario, or the reason why it has none. */
  pinned: (Capacity | string)[];
  done: number;
}

/** A team is absurd if it is large, and picks for less than a tenth of its time. */
const absurd = { pickers: 10, load: 0.1 };
const roomyLoad = 0.5;

function isOutOfReach({ pickers, load }: Capacity, today: Scenario): boolean {
  if (pickers === null || load === null) return true;
  return pickers > Math.max(absurd.pickers, today.pickers ?? 1) && load < absurd.load;
}

function reachOf(
  solver: Solver,
  scenario: Scenario,
  { within, level, ...question }: Target,
): Reach | undefined {
  const { load } = solver.describe(scenario);
  const today = scenario.pickers ?? 1;
  const pickers = Math.max(today, Math.ceil((today * load) / roomyLoad));
  if (level === undefined || pickers > inputLimits.dayPickers) return undefined;
  const {
    cdf: [alone = 0],
  } = solver.distribution(changed(scenario, { load: 0 }), { ...question, times: [within] });
  const {
    cdf: [share = 0],
    quantiles: [time = 0],
  } = solver.distribution(withTeam(scenario, pickers), {
    ...question,
    times: [within],
    levels: [level],
  });
  return { tooSlow: 1 - alone, pickers, share, time };
}

/** A rough time this close to the deadline could be on its wrong side. */
const closeCall = 0.02;

/** Whether the promise is kept and what would help, first roughly. Then the fine verdicts. */
export function* plan(solver: Solver, input: PlanInput): Generator<Plan> {
  const { scenario, policy, measure, within, level } = input;
  const description = solver.describe(scenario);
  const found: Plan = { description, capacities: {}, reaches: {}, levers: [], pinned: [], done: 0 };
  const steps = 2 * policies.length + levers.length + input.pinned.length;
  const progress = () => ({ ...found, done: (found.done += 1 / steps) });

  const fine = { policy, measure, within, level: level ?? undefined };
  const rough = { ...fine, tolerance: level === null ? undefined : roughFor(level) };
  function judge(target: Target) {
    const capacity = (found.capacities[target.policy] = solver.capacity(scenario, target));
    found.reaches[target.policy] = isOutOfReach(capacity, scenario)
      ? reachOf(solver, scenario, target)
      : undefined;
  }

  for (const each of policies) {
    judge({ ...rough, policy: each });
    yield progress();
  }
  found.leverBase = found.capacities[policy]?.present;
  for (const lever of levers) {
    const effect = solver.tryLever(scenario, { ...rough, lever });
    const isClose = rough.tolerance && Math.abs((effect.time ?? 0) / within - 1) < closeCall;
    found.levers.push({
      lever,
      ...(isClose ? solver.tryLever(scenario, { ...fine, lever }) : effect),
    });
    yield progress();
  }
  for (const each of policies) {
    judge({ ...fine, policy: each });
    yield progress();
  }
  for (const pinned of input.pinned) {
    found.pinned.push(orReason(() => solver.capacity(pinned, fine)));
    yield progress();
  }
}
