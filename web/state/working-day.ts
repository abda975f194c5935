// The working day that a state describes, and the edits to it.
import type { Aisles } from '#solver/day.ts';
import { inputLimits, type Policy } from '#solver/scenario.ts';
import { tidy } from '#text/numbers.ts';
import { total } from '#text/sequences.ts';
import { merged, type Changes } from './changes.ts';
import { withTeam } from './holding.ts';
import { fileProfile, replayOf } from './order-file.ts';
import { movedProfile, ordersPerDay, shapeOf } from './profiles.ts';
import { changed, isSame, teamOf } from './scenarios.ts';
import type { State, Variant, Way, WorkingDay } from './state.ts';

/** The formula is about the milkrun, so in place of batch picking it has picking on sight. */
export const milkrunPolicy = ({ policy }: Pick<WorkingDay, 'policy'>): Policy =>
  policy === 'batch' ? 'exhaustive' : policy;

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

/** Whether the shape of the day is a file's, whose orders come by the clock whenever work starts. */
const goesByClock = ({ file, day }: State): boolean =>
  file !== undefined && isSame(day.profile, fileProfile(file));

/** An edited shape or roster belongs to the whole day, which then keeps its length. */
export function withOpening(state: State, opens: number): Changes {
  const { day } = state;
  const isEdited = (day.roster !== null || !shapeOf(day)) && !goesByClock(state);
  const keepsClosing = !isEdited && opens < day.closes && day.closes <= opens + 24;
  return withHours(state, opens, keepsClosing ? day.closes : opens + day.closes - day.opens);
}

/**
 * A ready shape stretches with the day. An edited shape and every roster move with the opening, and
 * added hours are like the last. With a file's times, all keep their clock hours.
 */
export function withHours(state: State, opens: number, closes: number): Changes {
  const { day, scenario, staffing } = state;
  const shift = goesByClock(state) ? opens - day.opens : 0;
  const fitted = (byHour: number[]) =>
    Array.from(
      { length: closes - opens },
      (_, i) => byHour[Math.min(Math.max(i + shift, 0), byHour.length - 1)] ?? 1,
    );
  const rate = replayOf(state)
    ? { ordersPerHour: tidy(ordersPerDay(state) / (closes - opens), 6) }
    : {};
  const withFittedRoster = <Each extends Variant>(each: Each): Each =>
    each.way.roster ? { ...each, way: { ...each.way, roster: fitted(each.way.roster) } } : each;
  const profile = goesByClock(state) ? day.profile : movedProfile(day, opens, closes);
  const changes = {
    scenario: changed(scenario, rate),
    day: { opens, closes, profile },
    pins: state.pins.map(withFittedRoster),
    staffing: { today: staffing.today && withFittedRoster(staffing.today) },
  };
  if (!day.roster) return changes;
  return merged(changes, withRoster(merged(state, changes), fitted(day.roster)));
}
