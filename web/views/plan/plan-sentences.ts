import type { Capacity } from '#solver/results.ts';
import { inputLimits, type Policy } from '#solver/scenario.ts';
import { formatDuration, type TimeUnit } from '#text/durations.ts';
import { formatNumber, formatOnTime, formatPercent, roundDown } from '#text/numbers.ts';
import { capitalise, count } from '#text/words.ts';
import { warehouseTerms } from '../../words/terms.ts';
import type { Plan, PlanInput, Reach } from '../../worker/jobs/plan.ts';
import { tooSlowWords } from '../day/day-sentences.ts';

/** "95 % of orders are at the depot within 45 min" */
export function promiseWords(
  { level, measure }: Pick<PlanInput, 'level' | 'measure'>,
  time: string,
): string {
  const where = warehouseTerms.reached[measure];
  return level === null
    ? `On average an order is ${where} after ${time}`
    : `${formatPercent(level, 4)} of orders are ${where} within ${time}`;
}

export const isKept = ({ present }: Capacity, within: number): boolean =>
  present !== null && present <= within;

/** Within this share, a capacity is today's own rate. */
const sameRate = 0.01;

/** Rounded down, since the figure itself must keep the promise. */
export function headroomWords(most: number, today: number, digits = 3): string {
  const shown = Math.max(roundDown(most, digits), most >= today ? roundDown(today) : 0);
  const gap = shown / today - 1;
  let comparison = `, ${formatPercent(Math.round(100 * Math.abs(gap)) / 100)} ${gap > 0 ? 'more' : 'fewer'} than now`;
  if (Math.abs(gap) < sameRate) comparison = ', about as many as now';
  if (!(gap < 10 && gap > -0.99)) comparison = '';
  return `For this promise, the team can take up to ${formatNumber(shown)} orders an hour${comparison}.`;
}

function reachWords({ pickers, share, time }: Reach, { within, level }: PlanInput): string {
  const [deadline, later] = [within, time].map((seconds) => formatDuration(seconds));
  const smaller = share >= 0.01 ? `${formatOnTime(share, 1)} within ${deadline}, or ` : '';
  return `Within reach of ${count(pickers, 'picker')}: ${smaller}${formatPercent(level ?? 1, 4)} within ${later}.`;
}

/** The team that the promise takes, unless there is none or it is absurd. */
export const offeredTeam = ({ capacities, reaches }: Plan, policy: Policy): number | undefined =>
  reaches[policy] ? undefined : (capacities[policy]?.pickers ?? undefined);

export function capacitySentences(
  input: PlanInput,
  plan: Plan,
  policy: Policy,
  unit: TimeUnit,
): string[] {
  const {
    present = null,
    ordersPerHour = null,
    pickers = null,
    bestPossible = 0,
  } = plan.capacities[policy] ?? {};
  const {
    description: today,
    reaches: { [policy]: reach },
  } = plan;
  const time = (seconds: number) => formatDuration(seconds, unit);
  const now =
    present === null ? 'The team is overloaded.' : `${promiseWords(input, time(present))}.`;
  if (reach && unit === 'seconds') {
    const obstacle =
      ordersPerHour === null
        ? 'No team can keep it.'
        : 'It would take an absurd team, walking with empty carts.';
    return [
      now,
      `${obstacle} ${tooSlowWords(reach.tooSlow, input.within)}`,
      reachWords(reach, input),
    ];
  }
  if (ordersPerHour === null)
    return [
      now,
      `No team can keep it: even in an empty warehouse, the best possible is ${time(bestPossible)}.`,
    ];
  if (unit === 'none')
    return [
      now,
      `It holds up to a load of ${formatPercent(roundDown(ordersPerHour / today.saturationOrdersPerHour))}.`,
    ];
  const rate = `The present ${formatNumber(today.ordersPerHour)} an hour`;
  const team =
    pickers === null
      ? `${rate} is too much for any team.`
      : `${rate} takes ${count(pickers, 'picker')}.`;
  return [now, headroomWords(ordersPerHour, today.ordersPerHour), team];
}

/** The plan's answer in a sentence. */
export function planHeadline(
  isPromiseKept: boolean,
  underPolicy: string,
  pickers: number | undefined | null,
): string {
  const how = capitalise(underPolicy);
  if (isPromiseKept) return `${how}, the team keeps the promise for these orders.`;
  return `${how}, these orders miss the promise.${pickers ? ` You need ${count(pickers, 'picker')}.` : ''}`;
}

/** `otherRate` is the scenario's order rate, where the scenarios that are compared differ in that. */
export function pinnedWords(
  { present, pickers }: Capacity,
  unit: TimeUnit,
  otherRate?: number,
): string {
  const time = present === null ? 'Overloaded' : formatDuration(present, unit);
  if (unit === 'none') return time;
  const rate = otherRate === undefined ? '' : ` at ${formatNumber(otherRate)} orders an hour`;
  return `${time}${rate} · ${pickers === null || pickers > inputLimits.dayPickers ? 'no team keeps the promise' : `the promise takes ${count(pickers, 'picker')}`}`;
}
