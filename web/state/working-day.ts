// The working day that a state describes, and the edits to it.
import type { Aisles } from '#solver/day.ts';
import { inputLimits, type Policy } from '#solver/scenario.ts';
import { trafficAs } from '#solver/traffic.ts';
import { tidy } from '#text/numbers.ts';
import { total } from '#text/sequences.ts';
import { merged, type Changes } from './changes.ts';
import { withTeam } from './holding.ts';
import { replayOf } from './order-file.ts';
import { profileFor, shapeOf } from './profiles.ts';
import { changed, teamOf } from './scenarios.ts';
import type { State, Way, WorkingDay } from './state.ts';

/** The day needs a share, also where the plan promises a mean. */
export const dayLevel = ({ promise }: State): number => promise.level ?? 0.95;

/** The plan is about the milkrun, so in place of batch picking it starts from picking on sight. */
export const planPolicy = ({ day }: State): Policy =>
  day.policy === 'batch' ? 'exhaustive' : day.policy;

/** Apart from the aisles, which a pin keeps whether or not it is about a day. */
export function wayOf(day: WorkingDay): Omit<Way, 'aisles'> {
  const { cart, roster, dispatch, setupTime, unloadTime, idle, policy } = day;
  return { cart, roster, dispatch, setupTime, unloadTime, idle, policy };
}

/** Whether the user has told something that the formula cannot take into account. */
export function isDayGiven(state: State): boolean {
  const { cart, profile, roster, setupTime, unloadTime } = state.day;
  const given = cart ?? profile ?? roster ?? replayOf(state);
  return state.wording.unit === 'seconds' && (Boolean(given) || setupTime + unloadTime > 0);
}

export const withAisles = (
  { scenario }: State,
  aisles: Aisles | null,
  routeTime = scenario.routeTime,
): Changes => ({ day: { aisles }, scenario: changed(scenario, { routeTime }) });

export const rosterOf = ({ day, scenario }: State): number[] =>
  day.roster ?? new Array<number>(day.closes - day.opens).fill(teamOf(scenario));

export const meanTeam = (roster: number[]): number => Math.round(total(roster) / roster.length);

export const withTeamAllDay = ({ scenario }: State, pickers: number): Changes => ({
  scenario: withTeam(scenario, pickers),
  day: { roster: null },
});

/** The same number in every hour is a team that stays all day. */
export function withRoster(state: State, wanted: number[]): Changes {
  const roster = wanted.map((team) => Math.min(Math.max(team, 1), inputLimits.dayPickers));
  return new Set(roster).size > 1 ? { day: { roster } } : withTeamAllDay(state, meanTeam(roster));
}

/** A ready shape stretches with the day, a roster keeps its clock hours, and real days their orders. */
export function withHours(state: State, opens: number, closes: number): Changes {
  const { day, scenario } = state;
  const { roster } = day;
  const shape = shapeOf(day);
  const ordersPerDay = (trafficAs('ordersPerHour', scenario) ?? 0) * (day.closes - day.opens);
  const rate = replayOf(state) ? { ordersPerHour: tidy(ordersPerDay / (closes - opens), 6) } : {};
  const changes = {
    scenario: changed(scenario, rate),
    day: { opens, closes, ...(shape && { profile: profileFor(shape, opens, closes) }) },
  };
  if (!roster) return changes;
  const teamAt = (hour: number) =>
    roster[Math.min(Math.max(hour - day.opens, 0), roster.length - 1)] ?? 1;
  const moved = Array.from({ length: closes - opens }, (_, i) => teamAt(opens + i));
  return merged(changes, withRoster(merged(state, changes), moved));
}
