// The working day that a state describes, and the changes that keep it whole.
import type { DayPolicy } from '#solver/day.ts';
import { inputLimits } from '#solver/scenario.ts';
import { trafficAs } from '#solver/traffic.ts';
import { tidy } from '#text/numbers.ts';
import { total } from '#text/sequences.ts';
import { hoursProblem } from './day-parameters.ts';
import { withTeam } from './holding.ts';
import { replayOf } from './order-file.ts';
import { profileFor, shapeOf } from './profiles.ts';
import { changed } from './scenarios.ts';
import type { State, Way } from './state.ts';

/** The day needs a share, also where the plan promises a mean. */
export const dayLevel = ({ level }: State): number => level ?? 0.95;

export const dayPolicy = ({ policy, planPolicy }: State): DayPolicy =>
  policy === 'both' ? planPolicy : policy;

export function choosingPolicy(state: State, chosen: DayPolicy): Partial<State> {
  if (chosen === 'batch') return { policy: chosen };
  const showsOne = state.policy !== 'both' && state.policy !== 'batch';
  return { planPolicy: chosen, policy: showsOne ? chosen : 'both' };
}

export function wayOf(state: State): Way {
  const { cart, roster, dispatch, setupTime, unloadTime, idle } = state;
  return { cart, roster, dispatch, setupTime, unloadTime, idle, policy: dayPolicy(state) };
}

/** The changes that take up a pin's way of working. Its roster needs hours that it fits. */
export function takingWay(state: State, { policy, ...way }: Partial<Way> = {}): Partial<State> {
  const isMisfit = way.roster && way.roster.length !== state.closes - state.opens;
  return {
    ...way,
    ...(isMisfit && { roster: null }),
    ...(policy && choosingPolicy(state, policy)),
  };
}

/** Whether the user has told something that the formula cannot take into account. */
export function isDayGiven(state: State): boolean {
  const { cart, profile, roster, setupTime, unloadTime, unit } = state;
  const given = cart ?? profile ?? roster ?? replayOf(state);
  return unit === 'seconds' && (Boolean(given) || setupTime + unloadTime > 0);
}

export const rosterOf = ({ roster, scenario, opens, closes }: State): number[] =>
  roster ?? new Array<number>(closes - opens).fill(scenario.pickers ?? 1);

export const meanTeam = (roster: number[]): number => Math.round(total(roster) / roster.length);

/** The formula gets the roster's mean team, for the same orders. */
export function withRoster({ scenario }: State, wanted: number[]): Partial<State> {
  const roster = wanted.map((team) => Math.min(Math.max(team, 1), inputLimits.dayPickers));
  return {
    scenario: withTeam(scenario, meanTeam(roster)),
    roster: new Set(roster).size > 1 ? roster : null,
  };
}

export const withTeamAllDay = ({ scenario }: State, pickers: number): Partial<State> => ({
  scenario: withTeam(scenario, pickers),
  roster: null,
});

/** `changes`, and whatever else keeps the day whole. Another team ends a roster, for instance. */
export function keepingDay(state: State, changes: Partial<State>): Partial<State> {
  const next = { ...state, ...changes };
  const hasHours = !hoursProblem({ ...next, roster: null });
  const isOtherTeam = next.scenario.pickers !== state.scenario.pickers && !('roster' in changes);
  return {
    ...changes,
    ...(!hasHours && { closes: next.opens + state.closes - state.opens }),
    ...(next.roster && (isOtherTeam || hoursProblem(next)) && { roster: null }),
    ...(state.policy === 'batch' &&
      state.aisles &&
      !next.aisles &&
      !('policy' in changes) && { policy: 'both' }),
  };
}

/** A ready shape stretches with the day, a roster keeps its clock hours, and real days their orders. */
export function withHours(state: State, opens: number, closes: number): Partial<State> {
  const { roster, scenario } = state;
  const shape = shapeOf(state);
  const teamAt = (hour: number) =>
    roster?.[Math.min(Math.max(hour - state.opens, 0), roster.length - 1)] ?? 1;
  const ordersPerDay = (trafficAs('ordersPerHour', scenario) ?? 0) * (state.closes - state.opens);
  const rate = replayOf(state) ? { ordersPerHour: tidy(ordersPerDay / (closes - opens), 6) } : {};
  const next = { ...state, scenario: changed(scenario, rate) };
  return {
    opens,
    closes,
    scenario: next.scenario,
    ...(shape && { profile: profileFor(shape, opens, closes) }),
    ...(roster &&
      withRoster(
        next,
        Array.from({ length: closes - opens }, (_, i) => teamAt(opens + i)),
      )),
  };
}
