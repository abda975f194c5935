// The working day that a state describes, and the changes that keep it whole.
import type { DayPolicy } from '#solver/day.ts';
import { inputLimits } from '#solver/scenario.ts';
import { trafficAs } from '#solver/traffic.ts';
import { tidy } from '#text/numbers.ts';
import { withTeam } from './holding.ts';
import { replayOf } from './order-file.ts';
import { profileFor, shapeOf } from './profiles.ts';
import { changed } from './scenarios.ts';
import type { State } from './state.ts';

/** The day needs a share, also where the plan promises a mean. */
export const dayLevel = ({ level }: State): number => level ?? 0.95;

export const dayPolicy = ({ policy, planPolicy }: State): DayPolicy =>
  policy === 'both' ? planPolicy : policy;

export function choosingPolicy(state: State, chosen: DayPolicy): Partial<State> {
  if (chosen === 'batch') return { policy: chosen };
  const showsOne = state.policy !== 'both' && state.policy !== 'batch';
  return { planPolicy: chosen, policy: showsOne ? chosen : 'both' };
}

/** Whether the user has told something that the formula cannot take into account. */
export function isDayGiven(state: State): boolean {
  const { cart, profile, roster, setupTime, unloadTime, unit } = state;
  const given = cart ?? profile ?? roster ?? replayOf(state);
  return unit === 'seconds' && (Boolean(given) || setupTime + unloadTime > 0);
}

export const rosterOf = ({ roster, scenario, opens, closes }: State): number[] =>
  roster ?? new Array<number>(closes - opens).fill(scenario.pickers ?? 1);

export const rosterHours = (roster: number[]): number => roster.reduce((sum, team) => sum + team);

export const meanTeam = (roster: number[]): number =>
  Math.round(rosterHours(roster) / roster.length);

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

/** `changes`, without the roster if they ask for another team, and without batches if the aisles go. */
export function keepingDay(state: State, changes: Partial<State>): Partial<State> {
  const { roster, scenario, policy } = state;
  const isOtherTeam = changes.scenario && changes.scenario.pickers !== scenario.pickers;
  return {
    ...(roster && isOtherTeam && { roster: null }),
    ...(policy === 'batch' && changes.aisles === null && { policy: 'both' }),
    ...changes,
  };
}

/** A ready shape stretches with the day, a roster keeps its clock hours, and real days their orders. */
export function withHours(state: State, opens: number, closes: number): Partial<State> {
  const { roster, scenario } = state;
  const shape = shapeOf(state);
  const teamAt = (hour: number) =>
    roster?.[Math.min(Math.max(hour - state.opens, 0), roster.length - 1)] ?? 1;
  const ordersPerDay = (trafficAs('ordersPerHour', scenario) ?? 0) * (state.closes - state.opens);
  return {
    opens,
    closes,
    ...(shape && { profile: profileFor(shape, opens, closes) }),
    ...(roster && { roster: Array.from({ length: closes - opens }, (_, i) => teamAt(opens + i)) }),
    ...(replayOf(state) && {
      scenario: changed(scenario, { ordersPerHour: tidy(ordersPerDay / (closes - opens), 6) }),
    }),
  };
}
