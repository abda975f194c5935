// The answer itself: the team that is needed, and how the present one does.
import { formatDuration } from '#text/durations.ts';
import { formatNumber, formatPercent, tidy } from '#text/numbers.ts';
import { capitalise, count, formatDate } from '#text/words.ts';
import { replayOf } from '../../state/order-file.ts';
import { closedShare, shareFrom } from '../../state/profiles.ts';
import { teamOf } from '../../state/scenarios.ts';
import { caseOf } from '../../state/staffing-case.ts';
import type { State } from '../../state/state.ts';
import { hasSameTeam, todayOf } from '../../state/today.ts';
import { trucksOf } from '../../state/trucks.ts';
import { shiftsOf } from '../../state/working-day.ts';
import { termsOf, warehouseTerms } from '../../words/terms.ts';
import type { Outcome, Team } from '../../worker/jobs/staffing.ts';
import {
  costFigure,
  deadlineOf,
  hoursFigure,
  hoursWords,
  outcomeFigure,
  overtimeWords,
  promiseWords,
  shiftWords,
  teamWords,
} from './figures.ts';
import type { Findings } from './findings.ts';
import { hoursSaved } from './needs.ts';
import { shownDate } from './real-days.ts';
import { baseRows } from './rows.ts';

const notableShare = 0.05;
/** A cure for bunching is named if it saves this share of the pickers. */
const notableCure = 0.15;

function priceWords(team: Team, wage: number | null): string {
  const { roster, shifts, staffHours, allDayHours = 0 } = team;
  const overtime = overtimeWords(shifts, staffHours);
  const cost = wage === null ? '' : costFigure(staffHours, wage);
  const hours = hoursWords(staffHours);
  if (!roster) return `, which is ${hours}${overtime}${cost && `, or ${cost} a day`}.`;
  return `. Staffing each hour separately would take ${hours} instead of ${hoursFigure(allDayHours)}${cost && `, and cost ${cost} a day`}.`;
}

/** Undefined while it is on its way. */
export function needWords({
  state,
  judge,
  present,
  need,
  isNeedFinal,
}: Findings): string | undefined {
  const under = capitalise(termsOf(state).policies[state.day.policy].under);
  const isKept = present.value && present.value.verdict === 'kept';
  if (state.wording.unit === 'none')
    return present.value && `${under}, the promise is ${isKept ? 'kept' : 'missed'}.`;
  if (need) {
    const date = judge === 'day' && shownDate(state);
    const start = date ? `On ${formatDate(date)} you need` : 'You need';
    const pickers = count(need.pickers, 'picker');
    if (!isNeedFinal && state.staffing.staffBy === 'shifts') return `${start} about ${pickers}.`;
    const team = need.shifts ? shiftWords(need.shifts) : `${pickers} all day`;
    return `${start} ${team}${isNeedFinal ? priceWords(need, state.staffing.wage) : '.'}`;
  }
  if (need === undefined || isKept === undefined) return undefined;
  return isKept
    ? 'To keep this promise, you need a team that stands idle most of the time.'
    : `${under}, no sensible team keeps this promise.`;
}

function verdictWords({ verdict, day }: Outcome, isOnMean: boolean): string {
  if (verdict !== 'close')
    return verdict === 'kept' ? 'so the promise is kept' : 'so the promise is missed';
  const margin = formatNumber(100 * (day?.onTime.halfWidth ?? 0), 1);
  return `which is too close to the promise to be sure${isOnMean ? '' : ` (±\u00a0${margin} points)`}`;
}

/** "With today's 6 pickers, 71 % of orders are at the depot within 45 min, so the promise is missed." */
export function presentWords({
  state,
  judge,
  present: { value: outcome },
  rows,
}: Findings): string {
  if (!outcome) return '';
  const today = todayOf(state);
  const isTodays = hasSameTeam(state, today);
  const hasDuty = (state.day.roster ?? state.day.shifts) && outcome.day;
  const whose = isTodays ? 'today’s' : hasDuty ? 'the new' : '';
  const hasChanges = baseRows(state, judge).length > 1;
  const changes = hasChanges ? 'your changes and' : '';
  const team =
    state.wording.unit === 'none'
      ? 'At this load'
      : ['With', changes, whose, teamWords(state, outcome)].filter(Boolean).join(' ');
  const { level, measure, trucks } = caseOf(state, judge).promise;
  const [where, figure] = [warehouseTerms.reached[measure], outcomeFigure(outcome, state)];
  let result =
    level === null
      ? `orders are ${where} after ${figure} on average`
      : `${figure} of orders are ${where} within ${deadlineOf(state)}`;
  if (trucks) result = `${figure} of orders make their truck`;
  if (outcome.figure === null)
    result = `orders pile up ${outcome.day ? 'from day to day' : 'without end'}`;
  const before = isTodays ? undefined : rows?.find(({ kind }) => kind === 'present')?.outcome;
  const instead = before
    ? ` With ${hasChanges ? 'those changes and ' : ''}today’s ${teamWords(today, before)}, ${before.figure === null ? 'the result' : level === null ? 'the mean' : 'the share'} is ${outcomeFigure(before, state).toLowerCase()}.`
    : '';
  return `${team}, ${result}, ${verdictWords(outcome, level === null)}.${instead}`;
}

/** Without a deadline, it speaks of the trucks. */
function tooSlowWords(tooSlow: number, deadline: string | undefined): string {
  if (tooSlow < 0.0005)
    return `${deadline ? `A deadline of ${deadline}` : 'The truck'} leaves orders next to no time to wait.`;
  const share =
    tooSlow > 0.9995 ? 'All' : `${formatPercent(tidy(tooSlow, tooSlow > 0.99 ? 4 : 2), 4)} of`;
  return `${share} orders ${deadline ? `take longer than ${deadline}` : 'miss their truck'}, even when picked alone.`;
}

/** Why there is no team, and what could be promised instead. */
function nearbyWords({ state, judge, nearby }: Findings): string {
  if (!nearby || state.wording.unit === 'none') return '';
  const { tooSlow, promise } = nearby;
  const given = caseOf(state, judge).promise;
  const offer =
    promise &&
    ` With ${count(promise.pickers, 'picker')} you could promise ${promiseWords({ ...given, ...promise }, state)}.`;
  return tooSlowWords(tooSlow, given.trucks ? undefined : deadlineOf(state)) + (offer ?? '');
}

function bunchingWords({ state: { day }, need, rows = [] }: Findings): string {
  if (day.cart !== null || day.dispatch !== 'shared' || !need) return '';
  const size = (team: Team) => (need.shifts ? Math.round(team.staffHours) : team.pickers);
  const cures = rows.flatMap(({ kind, state, need: cured }) => {
    const isCure = kind === 'dispatch' || kind === 'cart';
    if (!isCure || !cured || hoursSaved(cured, need) <= 0) return [];
    const how =
      kind === 'cart' ? `carts held ${state.day.cart} orders` : 'orders were dealt in turn';
    return size(cured) <= (1 - notableCure) * size(need) ? [{ size: size(cured), how }] : [];
  });
  const [first, second] = cures;
  if (!first) return '';
  const other =
    second && `, or ${second.size === first.size ? '' : `${second.size} `}if ${second.how}`;
  return `Without a cart limit, pickers on one shared list bunch up: ${need.shifts ? hoursWords(first.size) : first.size} would be enough if ${first.how}${other ?? ''}.`;
}

/** Else the advice would seem wasteful beside a team that works through. */
function breakWords({ state, need }: Findings): string {
  const breakTime = need?.shifts?.find((shift) => shift.breakTime > 0)?.breakTime;
  const long = shiftsOf(state).filter(({ hours }) => hours >= state.staffing.breakFrom);
  return breakTime && long.length > 0 && long.every((shift) => shift.breakTime === 0)
    ? `Your team takes no break, while the advice allows ${formatDuration(breakTime)} for one.`
    : '';
}

function utcWords(state: State): string {
  const { isUtc, timeZone } = state.file?.fit ?? {};
  return isUtc && !timeZone && replayOf(state)
    ? 'The file’s hours are in UTC, not in local time. To change that, choose a time zone in the import.'
    : '';
}

/** What the answer hangs on. */
export function reservations(findings: Findings): string[] {
  const { state, judge, allDay, present } = findings;
  const { roster, shifts } = state.day;
  const closed = closedShare(state.day);
  const lastCutoff = trucksOf(state)?.at(-1)?.cutoff;
  const heldOver = lastCutoff ? shareFrom(lastCutoff, state.day) : 0;
  const isAboveNeed = allDay && !roster && !shifts && teamOf(state.scenario) > allDay.pickers;
  const ofDay = [
    breakWords(findings),
    isAboveNeed &&
      present.value &&
      present.value.verdict !== 'kept' &&
      'A larger team does not always do better.',
    bunchingWords(findings),
    !state.file &&
      state.scenario.orderSize.kind === 'table' &&
      'No order file is loaded, so every day is an average one. Real days can need quite another team.',
    heldOver > notableShare &&
      `${formatPercent(heldOver, 2)} of the orders come in after the last cut-off, and are due the next day.`,
    !lastCutoff &&
      closed > notableShare &&
      `${formatPercent(closed, 2)} of the orders come in while you are closed, and all start at the opening.`,
  ];
  return [utcWords(state), nearbyWords(findings), ...(judge === 'day' ? ofDay : [])].filter(
    (words): words is string => Boolean(words),
  );
}
