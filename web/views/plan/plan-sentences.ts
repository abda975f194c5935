import type { Capacity, Description } from '#solver/results.ts';
import { formatDuration, type TimeUnit } from '#text/durations.ts';
import { formatNumber, formatPercent } from '#text/numbers.ts';
import { count } from '#text/words.ts';
import { describeDemand } from '../../state/summary.ts';
import { policyTerms } from '../../ui/terms.ts';
import type { PlanInput, TriedLever } from '../../worker/jobs/plan.ts';
import { measureWords } from '../promise-inputs.ts';

/** "95 % of orders are at the depot within 45 min" */
export function promiseWords(
  { level, measure }: Pick<PlanInput, 'level' | 'measure'>,
  time: string,
): string {
  const where = measureWords[measure];
  return level === null
    ? `On average an order is ${where} after ${time}`
    : `${formatPercent(level, 4)} of orders are ${where} within ${time}`;
}

export const isKept = ({ present }: Capacity, within: number): boolean =>
  present !== null && present <= within;

function headroom(most: number, today: Description, unit: TimeUnit): string {
  if (unit === 'none')
    return `It holds up to a load of ${formatPercent(most / today.saturationOrdersPerHour)}.`;
  const gap = most - today.ordersPerHour;
  const comparison = `${formatNumber(Math.abs(gap))} ${gap >= 0 ? 'more' : 'fewer'} than today`;
  return `This team keeps it up to ${formatNumber(most)} orders an hour, ${comparison}.`;
}

export function capacitySentences(
  input: PlanInput,
  capacity: Capacity,
  today: Description,
  unit: TimeUnit,
): string[] {
  const { present, ordersPerHour, pickers, bestPossible } = capacity;
  const time = (seconds: number) => formatDuration(seconds, unit);
  const now =
    present === null ? 'The team is overloaded.' : `${promiseWords(input, time(present))}.`;
  if (ordersPerHour === null) {
    return [
      now,
      `No team can keep it: even in an empty warehouse, the best possible is ${time(bestPossible)}.`,
    ];
  }
  const rate = `Today’s ${formatNumber(today.ordersPerHour)} an hour`;
  const team =
    pickers === null
      ? `${rate} is too much for any team.`
      : `${rate} takes ${count(pickers, 'picker')}.`;
  return [now, headroom(ordersPerHour, today, unit), ...(unit === 'none' ? [] : [team])];
}

export function leverLabel({ lever, scenario, policy, obstacle, isHeuristic }: TriedLever): string {
  const zones =
    lever === 'layout' && !obstacle
      ? `: ${describeDemand(scenario.demand).replace(/^./, (first) => first.toLowerCase())}`
      : '';
  return {
    policy: `Switch to ${policyTerms[policy].asSubject}`,
    layout: `${isHeuristic ? 'A better layout, by a heuristic' : 'The best layout'}${zones}`,
    pickers: 'One more picker',
    routeTime: 'A 10 % shorter route',
    pickTime: '10 % faster picks',
  }[lever];
}

export function obstacleWords({ obstacle, isHeuristic }: TriedLever): string {
  if (!obstacle) return 'Still overloaded';
  return {
    'no-zones': 'Needs storage in zones',
    'no-difference': 'The order of the zones makes no difference',
    'already-best': isHeuristic ? 'None found' : 'You already have it',
    overloaded: 'Cannot cure overload',
    'out-of-range': 'Out of the solver’s range',
  }[obstacle];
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
  return `${time}${rate} · ${pickers === null ? 'no team keeps the promise' : `the promise takes ${count(pickers, 'picker')}`}`;
}
