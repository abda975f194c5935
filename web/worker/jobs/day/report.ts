import type { DayResult } from '#solver/day.ts';
import type { Solver } from '#solver/solver.ts';
import type { DayInput } from '../../../state/day-input.ts';
import { runDay, withDay } from './run-day.ts';
import { dayStaffing, type Staffings, type Team } from './staffing.ts';

export interface Report {
  today: DayResult;
  staffings: Staffings;
  /** The advised teams on the same days as `today`. Absent if there is none. */
  proposal?: { team: Team; byHour: DayResult; allDay: DayResult };
}

/** `unstaffed` is the same input as the Your day view searches with, so both give the same team. */
export function report(
  solver: Solver,
  { input, unstaffed }: { input: DayInput; unstaffed: DayInput },
): Report {
  const { staffings = {} } = [...dayStaffing(solver, unstaffed)].at(-1) ?? {};
  const { policy } = input.day;
  const { reach, team = reach?.team, tooSlow = 0 } = staffings[policy] ?? {};
  let today = runDay(solver, input);
  // On sight, today's team may keep a promise that the search takes to be out of reach.
  if (reach && today.onTime.mean >= input.level)
    return { today, staffings: { ...staffings, [policy]: { tooSlow } } };
  const promised = withDay(input, { within: reach?.within ?? input.day.within });
  if (reach) today = runDay(solver, promised);
  if (!team) return { today, staffings };
  const { roster, pickers } = team;
  const run = (teams: number[]) => runDay(solver, withDay(promised, { roster: teams }));
  const proposal = { team, byHour: run(roster), allDay: run(roster.map(() => pickers)) };
  return { today, staffings, proposal };
}
