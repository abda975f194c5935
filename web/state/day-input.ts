import type { Day } from '#solver/day.ts';
import type { Scenario } from '#solver/scenario.ts';
import { consistent } from './consistency.ts';
import { replayOf, type Replay } from './order-file.ts';
import { takingPin } from './pins.ts';
import { changed, withoutAbsent } from './scenarios.ts';
import type { State } from './state.ts';
import { dayLevel, withTeamAllDay } from './working-day.ts';

/** All that a worker needs to simulate a state's day. */
export interface DayInput {
  scenario: Scenario;
  day: Omit<Day, 'history'> & { opens: number; closes: number; days: number; roster?: number[] };
  replay: Replay | undefined;
  level: number;
}

export function dayInput(state: State): DayInput {
  const { day } = state;
  return {
    // Without a name, renaming starts no work.
    scenario: changed(state.scenario, { name: undefined }),
    day: withoutAbsent({
      ...day,
      within: state.promise.within,
      // A batch picker has no loop to walk on with an empty cart.
      idle: day.policy === 'batch' ? 'wait' : day.idle,
      cart: day.cart ?? undefined,
      aisles: day.aisles ?? undefined,
      profile: day.profile ?? undefined,
      roster: day.roster ?? undefined,
    }),
    replay: replayOf(state),
    level: dayLevel(state),
  };
}

/** Each pin's day is the one that loading the pin would give. */
export const pinnedDayInputs = (state: State): DayInput[] =>
  state.pins.map((pin) => dayInput(consistent(state, takingPin(state, pin))));

/** Without today's team, so that editing it does not start the search for the best again. */
export const staffingInput = (state: State): DayInput =>
  dayInput(consistent(state, withTeamAllDay(state, 1)));
