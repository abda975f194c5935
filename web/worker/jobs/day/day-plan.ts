// The plan, where the simulated day decides instead of the formula.
import type { DayResult } from '#solver/day.ts';
import { inputLimits, levers, policies, type Policy } from '#solver/scenario.ts';
import type { Solver } from '#solver/solver.ts';
import { trafficAs } from '#solver/traffic.ts';
import type { DayInput } from '../../../state/day-input.ts';
import { withTeam } from '../../../state/holding.ts';
import { changed } from '../../../state/scenarios.ts';
import { orReason } from '../../protocol.ts';
import type { TriedLever } from '../plan.ts';
import { formulaShare } from './causes.ts';
import { pinnedDays, type PinnedDays } from './details.ts';
import { runDay, withDay, withPolicy } from './run-day.ts';
import { staffingOf, type Staffing } from './staffing.ts';

export interface DayPlanInput {
  input: DayInput;
  pinned: DayInput[];
  policy: Policy;
  /** True if the promise is on the mean time, and not on `input.level`. */
  isOnMean: boolean;
}

export type Outcome = Pick<DayResult, 'onTime' | 'delivery'> & { days: number; isKept: boolean };

export interface DayVerdict extends Outcome {
  /** The formula's share on time, or its mean time. Null under overload. */
  formula?: number | null;
  /** The smallest team that stays all day. */
  pickers?: number | null;
  staffing?: Staffing;
  /** The most that today's team can take. Null if that is far from today's rate, either way. */
  ordersPerHour?: number | null;
}

export interface DayLever extends Omit<TriedLever, 'lever' | 'time'> {
  lever: TriedLever['lever'] | 'cart' | 'batch';
  changes: { cart?: number; roster?: number[]; policy?: 'batch' };
  outcome?: Outcome;
}

export interface DayPlan {
  verdicts: Partial<Record<Policy, DayVerdict>>;
  levers: DayLever[];
  pinned?: PinnedDays;
}

type Judge = (input: DayInput) => Outcome;

const largerCart = 1.5;
/** The order rate is searched within this factor of today's, to about 1 %. */
const search = { factor: 8, halvings: 8 };

function tryLevers(solver: Solver, input: DayInput, policy: Policy, judge: Judge): DayLever[] {
  const { scenario, day } = input;
  const target = { policy, measure: 'delivery', within: day.within } as const;
  const tried = levers.map((lever): DayLever => {
    const roster = lever === 'pickers' ? day.roster?.map((team) => team + 1) : undefined;
    return {
      lever,
      changes: roster ? { roster } : {},
      ...solver.tryLever(scenario, { ...target, lever }),
    };
  });
  const asToday = { scenario, policy, obstacle: null, isHeuristic: false };
  if (day.cart)
    tried.push({ ...asToday, lever: 'cart', changes: { cart: Math.ceil(largerCart * day.cart) } });
  if (day.aisles) tried.push({ ...asToday, lever: 'batch', changes: { policy: 'batch' } });
  return tried.map((lever) => {
    if (lever.obstacle) return lever;
    const changedDay = withPolicy(
      withDay({ ...input, scenario: lever.scenario }, lever.changes),
      lever.changes.policy ?? lever.policy,
    );
    const outcome = orReason(() => judge(changedDay));
    return typeof outcome === 'string'
      ? { ...lever, obstacle: 'out-of-range' }
      : { ...lever, outcome };
  });
}

function mostOrders(input: DayInput, isKeptToday: boolean, judge: Judge): number | null {
  const { scenario, replay } = input;
  const rate = trafficAs('ordersPerHour', scenario) ?? 0;
  const keeps = (factor: number) => {
    const outcome = orReason(() =>
      judge({
        ...input,
        scenario: changed(scenario, { ordersPerHour: factor * rate }),
        replay: replay && { ...replay, scale: factor * replay.scale },
      }),
    );
    return typeof outcome !== 'string' && outcome.isKept;
  };
  const lines = replay && replay.scale * (replay.history.places ?? replay.history.sizes).length;
  const most = Math.max(1, Math.min(search.factor, inputLimits.dayLines / 2 / (lines ?? 1)));
  let [kept, missed] = isKeptToday ? [1, most] : [1 / search.factor, 1];
  if (!isKeptToday && !keeps(kept)) return null;
  for (let step = 0; step < search.halvings; step++) {
    const middle = Math.sqrt(kept * missed);
    if (keeps(middle)) kept = middle;
    else missed = middle;
  }
  return missed === most && isKeptToday ? null : kept * rate;
}

/** `bestRoster` has no promise on the mean, so this doubles the team and then halves the gap. */
function teamForMean(input: DayInput, judge: Judge): number | null {
  const { day, scenario } = input;
  const keeps = (pickers: number) =>
    judge({ ...input, scenario: withTeam(scenario, pickers), day: { ...day, roster: undefined } })
      .isKept;
  let enough = 1;
  for (; !keeps(enough); enough *= 2) if (2 * enough > inputLimits.dayPickers) return null;
  for (let few = Math.floor(enough / 2); enough - few > 1;) {
    const middle = (few + enough) >> 1;
    if (keeps(middle)) enough = middle;
    else few = middle;
  }
  return enough;
}

export function* dayPlan(solver: Solver, asked: DayPlanInput): Generator<DayPlan> {
  const { input, policy: own, isOnMean } = asked;
  const judge: Judge = (each) => {
    const { onTime, delivery, days } = runDay(solver, each);
    const isKept = isOnMean ? delivery.mean <= each.day.within : onTime.mean >= each.level;
    return { onTime, delivery, days: days.length, isKept };
  };
  const plan: DayPlan = { verdicts: {}, levers: [] };
  const rows = [own, ...policies.filter((policy) => policy !== own)].map((policy) => {
    const day = withPolicy(input, policy);
    const verdict: DayVerdict = (plan.verdicts[policy] = judge(day));
    return { policy, day, verdict };
  });
  yield plan;
  plan.levers = tryLevers(solver, withPolicy(input, own), own, judge);
  plan.pinned = pinnedDays(solver, asked.pinned);
  yield plan;

  const isStable = solver.describe(input.scenario).load < 1;
  for (const { policy, day, verdict } of rows) {
    const formula = orReason(() =>
      isOnMean && isStable
        ? solver.solve(input.scenario)[policy].delivery
        : formulaShare(solver, day),
    );
    verdict.formula = typeof formula === 'string' ? null : formula;
    yield plan;
    if (!isOnMean) verdict.staffing = staffingOf(solver, day);
    verdict.pickers = isOnMean
      ? teamForMean(day, judge)
      : (verdict.staffing?.team?.pickers ?? null);
    yield plan;
  }
  for (const { day, verdict } of rows) {
    verdict.ordersPerHour = mostOrders(day, verdict.isKept, judge);
    yield plan;
  }
}
