import type { DayPolicy, RosterAdvice } from '#solver/day.ts';
import type { Solver } from '#solver/solver.ts';
import { meanLines, trafficAs } from '#solver/traffic.ts';
import type { DayInput } from '../../../state/day-input.ts';
import { changed } from '../../../state/scenarios.ts';
import { dayOptions, policiesOf, withDay, withPolicy } from './run-day.ts';

export type Team = Extract<RosterAdvice, { pickers: number }>;

export interface Staffing {
  /** Undefined if no team keeps the promise, or only an absurd one. */
  team?: Team;
  /** The share of orders that take longer than the deadline even when picked alone. */
  tooSlow: number;
  /** Without a team: a promise near this one that a sensible team keeps. */
  reach?: { level: number; within: number; team: Team };
}

export type Staffings = Partial<Record<DayPolicy, Staffing>>;

/** A team is absurd at this many times the pickers who could fetch every order by itself. */
const absurdFactor = 5;
const fewestAbsurd = 20;
/** Promises go in steps of 5 % and 5 min. Below half the orders, a later deadline is the better one. */
const steps = { level: 0.05, seconds: 300, lowestLevel: 0.5, tries: 4 };

function isAbsurd({ scenario, day }: DayInput, pickers: number): boolean {
  const picking = (meanLines(scenario.orderSize) ?? 1) * scenario.pickTime.mean;
  const alone = scenario.routeTime + picking + (day.setupTime ?? 0) + (day.unloadTime ?? 0);
  const fetchers = ((trafficAs('ordersPerHour', scenario) ?? 0) * alone) / 3600;
  return pickers >= fewestAbsurd && pickers > absurdFactor * fetchers;
}

function sensibleTeam(solver: Solver, input: DayInput, effort: 'rough' | 'fine'): Staffing {
  const advice = solver.bestRoster(input.scenario, {
    ...dayOptions(input, effort),
    level: input.level,
  });
  const isSensible = advice.pickers !== null && !isAbsurd(input, advice.pickers);
  return { team: isSensible ? advice : undefined, tooSlow: 1 - advice.bestPossible };
}

/** The nearest promises first: smaller shares, or else later deadlines. */
function nearbyPromises(solver: Solver, input: DayInput, tooSlow: number): DayInput[] {
  const tries = Array.from({ length: steps.tries }, (_, i) => i);
  const top = Math.ceil(Math.min(1 - tooSlow - 0.01, input.level) / steps.level - 1e-9) - 1;
  if (top * steps.level >= steps.lowestLevel)
    return tries.map((i) => ({ ...input, level: Number(((top - i) * steps.level).toFixed(2)) }));
  const empty = changed(input.scenario, { load: 0 });
  const target = { policy: 'gated', measure: 'delivery', levels: [input.level] } as const;
  const [quiet = 0] = solver.distribution(empty, target).quantiles;
  const first = Math.max(quiet + (input.day.setupTime ?? 0), input.day.within + 1);
  return tries.map((i) =>
    withDay(input, { within: steps.seconds * Math.ceil((first * 1.5 ** i) / steps.seconds) }),
  );
}

export function staffingOf(solver: Solver, input: DayInput): Staffing {
  const staffing = sensibleTeam(solver, input, 'fine');
  if (staffing.team) return staffing;
  for (const nearby of nearbyPromises(solver, input, staffing.tooSlow)) {
    const { team } = sensibleTeam(solver, nearby, 'fine');
    if (team)
      return { ...staffing, reach: { level: nearby.level, within: nearby.day.within, team } };
  }
  return staffing;
}

/** The team that each policy needs, starting with a rough figure for the one in use. */
export function* dayStaffing(
  solver: Solver,
  input: DayInput,
): Generator<{ staffings: Staffings; isRough?: boolean }> {
  const { policy: own } = input.day;
  if (!input.replay) {
    const rough = sensibleTeam(solver, input, 'rough');
    if (rough.team) yield { staffings: { [own]: rough }, isRough: true };
  }
  const staffings: Staffings = {};
  for (const policy of policiesOf(input)) {
    staffings[policy] =
      policy === own
        ? staffingOf(solver, input)
        : sensibleTeam(solver, withPolicy(input, policy), 'fine');
    yield { staffings };
  }
}
