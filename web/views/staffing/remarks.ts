// What else the findings show, in a sentence each.
import type { Cause } from '#solver/advice.ts';
import { saturationOrdersPerHour, trafficAs } from '#solver/traffic.ts';
import { formatDuration } from '#text/durations.ts';
import { formatNumber, formatOnTime, formatPercent, roundDown } from '#text/numbers.ts';
import { capitalise, count, formatDate, quote } from '#text/words.ts';
import { keepsPlaces, replayOf } from '../../state/order-file.ts';
import type { OrderFile, State } from '../../state/state.ts';
import { hasSameTeam, todayOf } from '../../state/today.ts';
import { accuracyNote } from '../../words/caveats.ts';
import { termsOf } from '../../words/terms.ts';
import { and, hoursFigure, hoursWords, linesFigure } from './figures.ts';
import { rivals, type Findings } from './findings.ts';
import { hoursSaved } from './needs.ts';

const fewDays = 5;
/** A capacity far below the present rate tells of another warehouse. */
const leastTellingShare = 0.1;

/** In the report, a proposal stands beside the team that a remark is about. */
const whoseTeam = (state: State) =>
  hasSameTeam(state, todayOf(state)) ? 'today’s team' : 'the new team';

function causeWords(cause: Cause, { day }: State): string {
  const ownLists =
    day.dispatch === 'inTurn' ? 'get their orders in turn' : 'wait at the depot when idle';
  return {
    days: day.profile
      ? 'the formula has no busy hours'
      : 'the formula has no opening and closing, and no uneven days',
    dispatch: `your pickers ${day.dispatch === 'shared' ? 'share one list' : ownLists}, while the formula deals orders at random to pickers who never stop`,
    cart: 'the formula’s carts have no limit',
    depot: 'the formula has no time at the depot',
    roster: 'the formula has the same team all day',
    batch: 'the formula walks every aisle',
  }[cause];
}

/** Where the other judge would disagree, and why. */
export function dissentWords({ state, present, allDay: need, dissent }: Findings): string {
  if (!dissent) return '';
  const points = [
    dissent.need?.pickers !== need?.pickers &&
      (dissent.need
        ? `ask for ${count(dissent.need.pickers, 'picker')} all day`
        : 'call the promise out of reach'),
    dissent.isKept !== (present.value?.verdict === 'kept') &&
      (dissent.need ?? dissent.isKept) &&
      `find this team ${dissent.isKept ? 'enough' : 'not enough'}`,
  ].filter((words) => typeof words === 'string');
  if (points.length === 0) points.push('find this team not enough');
  const why = dissent.causes && `, mainly because ${causeWords(dissent.causes.main, state)}`;
  return `${dissent.judge === 'day' ? 'A simulated day' : 'The formula'} would ${and.format(points)}${why ?? ''}.`;
}

/** Rounded down, since the figure itself must keep the promise. */
function capacityWords({ state, present, mostOrders }: Findings): string {
  const rate = trafficAs('ordersPerHour', state.scenario) ?? 0;
  const isKept = present.value?.verdict === 'kept';
  // Noise can let a slightly higher rate pass, which is no capacity to count on.
  if (!mostOrders || !present.value || (!isKept && mostOrders >= rate)) return '';
  if (mostOrders < leastTellingShare * rate) return '';
  if (state.wording.unit === 'none')
    return `The promise holds up to a load of ${formatPercent(roundDown(mostOrders / (saturationOrdersPerHour(state.scenario) ?? 1)))}.`;
  const shown = Math.max(roundDown(mostOrders), isKept ? roundDown(rate) : 0);
  return `For this promise, ${whoseTeam(state)} can take up to ${formatNumber(shown)} orders an hour.`;
}

/** A figure that a warehouse knows of itself, and can check the inputs by. */
function paceWords({ state, present }: Findings): string {
  const lines = present.value?.day?.linesPerStaffHour;
  return lines
    ? `${capitalise(whoseTeam(state))} does ${linesFigure(lines)} lines per staff hour, waiting and breaks included.`
    : '';
}

function cartWords({ state: { day }, need, rows = [] }: Findings): string {
  const larger = rows.find(({ kind }) => kind === 'cart');
  if (day.cart === null || !need || !larger?.need || hoursSaved(larger.need, need) <= 0) return '';
  return `Larger carts would help: with ${larger.state.day.cart} orders instead of ${day.cart}, you would need ${hoursWords(larger.need.staffHours)}.`;
}

/** Whether the milkrun pays. */
function milkrunWords(findings: Findings): string {
  const [batch, milkrun] = rivals(findings) ?? [];
  if (!batch || !milkrun || (!batch.need && !milkrun.need)) return '';
  const { noun } = termsOf(findings.state).policies[milkrun.state.day.policy];
  const saved = hoursSaved(batch.need, milkrun.need);
  const filling =
    ' Batches are filled in order of arrival; grouping them by aisle could save more.';
  if (saved === 0)
    return `${capitalise(noun)} and batch picking need about the same staff.${filling}`;
  let reason = `only ${saved > 0 ? 'batch picking' : noun} keeps the promise`;
  if (batch.need && milkrun.need)
    reason = `batch picking needs ${hoursWords(batch.need.staffHours)} a day, and ${noun} ${hoursFigure(milkrun.need.staffHours)}`;
  const { unslotted } = findings;
  const atRandom =
    unslotted?.batch &&
    unslotted.milkrun &&
    ` With random storage it is ${hoursFigure(unslotted.batch.staffHours)} against ${hoursFigure(unslotted.milkrun.staffHours)}.`;
  const slotting = unslotted
    ? ` That assumes that items are stored by popularity, which the file does not tell.${atRandom ?? ''}`
    : '';
  const rescuer = findings.rows?.find(
    ({ state, need }) => state.day.policy !== 'batch' && need && hoursSaved(batch.need, need) <= 0,
  );
  const rescue =
    saved > 0 && rescuer ? ` The what-if “${rescuer.label}” would let it catch up.` : '';
  return `The milkrun ${saved > 0 ? 'loses' : 'wins'} here: ${reason}.${rescue}${slotting}${filling}`;
}

function worstDayWords({ state, present }: Findings): string {
  if (replayOf(state)?.date) return '';
  const { promise } = state;
  const days = (present.value?.day?.worstDays ?? []).map(
    ({ date, onTime, delivery }) =>
      `${formatDate(date)} (${promise.level === null ? formatDuration(delivery) : formatOnTime(onTime, promise.level)})`,
  );
  if (days.length === 0) return '';
  return days.length === 1
    ? `With ${whoseTeam(state)}, one day falls far below the promise: ${days[0]}.`
    : `With ${whoseTeam(state)}, some days fall far below the promise. The worst are ${and.format(days)}.`;
}

export const remarks = (findings: Findings): string[] =>
  [
    ...[worstDayWords, milkrunWords, cartWords].map((words) => words(findings)),
    `${paceWords(findings)} ${capacityWords(findings)}`.trim(),
  ].filter(Boolean);

function periodWords({ fit: { period } }: OrderFile): string {
  if (!period) return '';
  const [from, to] = [period.from, period.to].map((date) => formatDate(date).slice(4));
  return from === to ? `${from}` : `${from} to ${to}`;
}

function daysWords(state: State, days: number | undefined): string {
  const [{ file, scenario }, replay] = [state, replayOf(state)];
  if (!replay || !file) {
    const drawn = `This simulates ${days ? count(days, 'day') : 'days'} on which orders come in at random`;
    if (!file) return `${drawn}.`;
    return file.fit.history
      ? `${drawn}, since the orders are no longer those of ${quote(file.name)}.`
      : `${drawn}, since ${quote(file.name)} has no dates.`;
  }
  const { scale, isTimed, history, date } = replay;
  const real = date ? 1 : history.workingDays.length;
  const which = real === 1 ? `${date ? '' : 'the '}one real day` : `the ${count(real, 'real day')}`;
  const change =
    scale >= 2
      ? `${formatNumber(scale, 2)} times the orders`
      : `${formatPercent(Math.abs(scale - 1), 2)} ${scale > 1 ? 'more' : 'fewer'} orders`;
  const times = `${history.timed ? '' : 'are not in the file, so they '}follow the shape of the day`;
  return [
    `This replays ${which} of ${quote(file.name)}, ${date ? formatDate(date) : periodWords(file)}${scale === 1 ? '' : `, with ${change}`}.`,
    !isTimed && `Times of day ${times}.`,
    !keepsPlaces(replay, scenario) && 'Places are drawn from your storage.',
    real < fewDays && 'That is a small sample, and other days may need another team.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** What the figures come from, and what they cannot tell. */
export function sourceWords({ state, judge, present: { value: outcome }, need }: Findings): string {
  if (judge === 'formula') {
    const accuracy = accuracyNote(outcome?.distribution ? [outcome.distribution] : []);
    return `The formula assumes a steady order rate and carts without a limit, and gives each order to a random picker. ${accuracy}`;
  }
  const { days, overruns = 0, fallsBehind } = outcome?.day ?? {};
  return [
    daysWords(state, days?.length),
    'Staff hours include overtime.',
    overruns > 0 &&
      !fallsBehind &&
      `On ${count(overruns, 'day')} the work runs past the next opening, so the real backlog would be larger.`,
    need?.isCutShort && 'The search reached its limit of work, so a leaner team may exist.',
  ]
    .filter(Boolean)
    .join(' ');
}
