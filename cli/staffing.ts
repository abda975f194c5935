// The figures of the Staffing tab, from the same questions to the same judge.
import type { Solver } from '#solver/solver.ts';
import { shiftsSyntax } from '../web/state/clock-syntax.ts';
import { caseOf, judgeOf, withoutTeam } from '../web/state/staffing-case.ts';
import type { State } from '../web/state/state.ts';
import { askNeed, noWorseThan, type Need } from '../web/views/staffing/needs.ts';
import type { Ask } from '../web/worker/desk.ts';
import * as jobs from '../web/worker/jobs/staffing.ts';
import { section } from './section.ts';

function presentOf(solver: Solver, state: State) {
  const own = caseOf(state, judgeOf(state));
  const outcome = jobs.outcome(solver, own);
  const mostOrders = jobs.mostOrders(solver, own);
  return { ...outcome, judge: own.judge, isOnMean: own.promise.level === null, mostOrders };
}

/** Answers at once, and each question once, since the advised team may be the all-day team. */
function askerOf(solver: Solver): Ask {
  const answers = new Map<string, unknown>();
  return (job, asked) => {
    const key = JSON.stringify([job, asked]);
    if (!answers.has(key)) answers.set(key, jobs[job](solver, asked));
    return { value: answers.get(key) as never };
  };
}

function adviceOf(solver: Solver, state: State): { allDay: Need; need: Need } {
  const ask = askerOf(solver);
  const own = caseOf(state, judgeOf(state));
  const allDay = ask('allDayTeam', withoutTeam(own)).value;
  const found = allDay && askNeed(state, own.judge, ask).value;
  return { allDay, need: noWorseThan(found, state, ask('outcome', own).value) };
}

function statusOf(need: Need): string {
  if (!need) return 'outOfReach';
  return need.isCutShort ? 'cutShort' : 'found';
}

const present = section(presentOf, [
  ['staffing.judge', ({ judge }) => judge],
  ['staffing.verdict', ({ verdict }) => verdict],
  ['staffing.onTime', ({ figure, isOnMean }) => (isOnMean ? null : figure)],
  ['staffing.meanTime', ({ figure, isOnMean }) => (isOnMean ? figure : null)],
  ['staffing.staffHours', ({ staffHours }) => staffHours],
  ['staffing.mostOrdersPerHour', ({ mostOrders }) => mostOrders],
]);

const advice = section(adviceOf, [
  ['advice.status', ({ need }) => statusOf(need)],
  ['advice.allDayPickers', ({ allDay }) => allDay?.pickers],
  ['advice.staffHours', ({ need }) => need?.staffHours],
  ['advice.shifts', ({ need }) => need?.shifts && shiftsSyntax.print(need.shifts)],
  ['advice.roster', ({ need }) => need?.roster?.join()],
]);

/** Two sections, so that a search that gives up does not take the verdict with it. */
export const staffingSections = [present, advice];
