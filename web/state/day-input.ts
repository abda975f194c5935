import type { Day } from '#solver/day.ts';
import type { Scenario } from '#solver/scenario.ts';
import { comparedScenarios, withTeam } from './holding.ts';
import { replayOf, type Replay } from './order-file.ts';
import { changed, withoutAbsent } from './scenarios.ts';
import type { State } from './state.ts';
import { dayLevel, dayPolicy, meanTeam, takingWay } from './working-day.ts';

/** All that a worker needs to simulate a state's day. */
export interface DayInput {
  scenario: Scenario;
  day: Omit<Day, 'history'> & { opens: number; closes: number; days: number; roster?: number[] };
  replay: Replay | undefined;
  level: number;
}

export function dayInput(state: State): DayInput {
  const { within, dispatch, setupTime, unloadTime, opens, closes, days, seed } = state;
  const { scenario } = state;
  const roster = state.roster ?? undefined;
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
    replay: replayOf(state),
    level: dayLevel(state),
  };
}

export function pinnedDayInputs(state: State): DayInput[] {
  const scenarios = comparedScenarios(state);
  return state.pins.map(({ way }, i) => {
    const scenario = scenarios[i] ?? state.scenario;
    // Without a roster of its own, a pin with the present team shares the present one.
    const isSameTeam = (scenario.pickers ?? 1) === (state.scenario.pickers ?? 1);
    return dayInput({
      ...state,
      ...(!isSameTeam && { roster: null }),
      ...takingWay(state, way),
      scenario,
    });
  });
}

/** Without today's team, so that editing it does not start the search for the best again. */
export const staffingInput = (state: State): DayInput =>
  dayInput({ ...state, roster: null, scenario: withTeam(state.scenario, 1) });
