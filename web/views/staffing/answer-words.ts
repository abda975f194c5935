// The answer itself: the team that is needed, and how the present one does.
import { formatNumber, formatPercent, tidy } from '#text/numbers.ts';
import { capitalise, count } from '#text/words.ts';
import { closedShare } from '../../state/profiles.ts';
import { teamOf } from '../../state/scenarios.ts';
import { caseOf } from '../../state/staffing-case.ts';
import { hasSameTeam, todayOf } from '../../state/today.ts';
import { termsOf, warehouseTerms } from '../../words/terms.ts';
import type { Outcome, Team } from '../../worker/jobs/staffing.ts';
import {
  costFigure,
  deadlineOf,
  hoursFigure,
  hoursWords,
  outcomeFigure,
  promiseWords,
  teamWords,
} from './figures.ts';
import { hoursSaved, type Findings } from './findings.ts';
import { baseRows } from './rows.ts';

const notableShare = 0.05;
/** A cure for bunching is named if it saves this share of the pickers. */
const notableCure = 0.15;

function rosterWords({ roster, staffHours, allDayHours }: Team, wage: number | null): string {
  const cost = wage === null ? '' : costFigure(staffHours, wage);
  const hours = hoursWords(staffHours);
  if (!roster) return `, which is ${hours}${cost && `, or ${cost} a day`}.`;
  return `. Staffing each hour separately would take ${hours} instead of ${hoursFigure(allDayHours)}${cost && `, and cost ${cost} a day`}.`;
}

/** Undefined while it is on its way. */
export function needWords({ state, present, need, isNeedFinal }: Findings): string | undefined {
  const under = capitalise(termsOf(state).policies[state.day.policy].under);
  const isKept = present.value && present.value.verdict === 'kept';
  if (state.wording.unit === 'none')
    return present.value && `${under}, the promise is ${isKept ? 'kept' : 'missed'}.`;
  if (need) {
    const hours = isNeedFinal ? rosterWords(need, state.staffing.wage) : '.';
    return `You need ${count(need.pickers, 'picker')} all day${hours}`;
  }
  if (need === undefined || isKept === undefined) return undefined;
  return isKept
    ? 'This promise takes a team that stands idle most of the time.'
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
  const whose = isTodays ? 'today’s' : state.day.roster && outcome.day ? 'the new' : '';
  const hasChanges = baseRows(state, judge).length > 1;
  const changes = hasChanges ? 'your changes and' : '';
  const team =
    state.wording.unit === 'none'
      ? 'At this load'
      : ['With', changes, whose, teamWords(state, outcome)].filter(Boolean).join(' ');
  const { level, measure } = caseOf(state, judge).promise;
  const [where, figure] = [warehouseTerms.reached[measure], outcomeFigure(outcome, state)];
  let result =
    level === null
      ? `orders are ${where} after ${figure} on average`
      : `${figure} of orders are ${where} within ${deadlineOf(state)}`;
  if (outcome.figure === null)
    result = `orders pile up ${outcome.day ? 'from day to day' : 'without end'}`;
  const before = isTodays ? undefined : rows?.find(({ kind }) => kind === 'present')?.outcome;
  const instead = before
    ? ` With ${hasChanges ? 'those changes and ' : ''}today’s ${teamWords(today, before)}: ${outcomeFigure(before, state).toLowerCase()}.`
    : '';
  return `${team}, ${result}, ${verdictWords(outcome, level === null)}.${instead}`;
}

function tooSlowWords(tooSlow: number, deadline: string): string {
  if (tooSlow < 0.0005) return `A deadline of ${deadline} leaves orders next to no time to wait.`;
  const share =
    tooSlow > 0.9995 ? 'All' : `${formatPercent(tidy(tooSlow, tooSlow > 0.99 ? 4 : 2), 4)} of`;
  return `${share} orders take longer than ${deadline}, even when picked alone.`;
}

/** Why there is no team, and what could be promised instead. */
function nearbyWords({ state, judge, nearby }: Findings): string {
  if (!nearby || state.wording.unit === 'none') return '';
  const { tooSlow, promise } = nearby;
  const offer =
    promise &&
    ` With ${count(promise.pickers, 'picker')} you could promise ${promiseWords({ ...caseOf(state, judge).promise, ...promise }, state)}.`;
  return tooSlowWords(tooSlow, deadlineOf(state)) + (offer ?? '');
}

function bunchingWords({ state: { day }, need, rows = [] }: Findings): string {
  if (day.cart !== null || day.dispatch !== 'shared' || !need) return '';
  const cures = rows.flatMap(({ kind, state, need: cured }) => {
    const isCure = kind === 'dispatch' || kind === 'cart';
    if (!isCure || !cured || hoursSaved(cured, need) <= 0) return [];
    const how =
      kind === 'cart' ? `carts held ${state.day.cart} orders` : 'orders were dealt in turn';
    return cured.pickers <= (1 - notableCure) * need.pickers
      ? [{ pickers: cured.pickers, how }]
      : [];
  });
  const [first, second] = cures;
  if (!first) return '';
  const other =
    second &&
    `, or ${second.pickers === first.pickers ? '' : `${second.pickers} `}if ${second.how}`;
  return `Without a cart limit, pickers on one shared list bunch up: ${first.pickers} would do if ${first.how}${other ?? ''}.`;
}

/** What the answer hangs on. */
export function reservations(findings: Findings): string[] {
  const { state, judge, need, present } = findings;
  const closed = closedShare(state.day);
  const isAboveNeed = need && !state.day.roster && teamOf(state.scenario) > need.pickers;
  const ofDay = [
    isAboveNeed &&
      present.value &&
      present.value.verdict !== 'kept' &&
      'A larger team does not always do better.',
    bunchingWords(findings),
    !state.file &&
      state.scenario.orderSize.kind === 'table' &&
      'No order file is loaded, so every day is an average one. Real days can need quite another team.',
    closed > notableShare &&
      `${formatPercent(closed, 2)} of the orders come in while you are closed, and all start at the opening.`,
  ];
  return [nearbyWords(findings), ...(judge === 'day' ? ofDay : [])].filter(
    (words): words is string => Boolean(words),
  );
}
