import type { Day } from '#solver/day.ts';
import type { Scenario } from '#solver/scenario.ts';
import { comparedScenarios, withTeam } from './holding.ts';
import { replayOf, type Replay } from './order-file.ts';
import { changed, withoutAbsent } from './scenarios.ts';
import type { State } from './state.ts';
import { dayLevel, dayPolicy, meanTeam } from './working-day.ts';

/** All that a worker needs to simulate a state's day. */
export interface DayInput {
  scenario: Scenario;
  day: Omit<Day, 'history'> & { opens: number; closes: number; days: number; roster?: number[] };
  replay: Replay | undefined;
  level: number;
}

export function dayInput(state: State, scenario = state.scenario): DayInput {
  const { within, dispatch, setupTime, unloadTime, opens, closes, days, seed } = state;
  // The roster goes with the present team, and so with a pin that has the same.
  const hasPresentTeam = (scenario.pickers ?? 1) === (state.scenario.pickers ?? 1);
  const roster = (hasPresentTeam && state.roster) || undefined;
  const given = withoutAbsent({
    cart: state.cart ?? undefined,
    aisles: state.aisles ?? undefined,
    profile: state.profile ?? undefined,
    roster,
  });
  const policy = dayPolicy(state);
  // A batch picker has no loop to walk on with an empty cart.
  const idle = policy === 'batch' ? 'wait' : state.idle;
  return {
    // Without a name, renaming starts no work.
    scenario: changed(roster ? withTeam(scenario, meanTeam(roster)) : scenario, {
      name: undefined,
    }),
    day: {
      policy,
      within,
      dispatch,
      setupTime,
      unloadTime,
      idle,
      opens,
      closes,
      days,
      seed,
      ...given,
    },
    replay: replayOf(state, scenario),
    level: dayLevel(state),
  };
}

export const pinnedDayInputs = (state: State): DayInput[] =>
  comparedScenarios(state)
    .slice(0, -1)
    .map((scenario) => dayInput(state, scenario));

/** Without today's team, so that editing it does not start the search for the best again. */
export const staffingInput = (state: State): DayInput =>
  dayInput({ ...state, roster: null }, withTeam(state.scenario, 1));
