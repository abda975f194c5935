// The simulated day in a warehouse's own words, for its view, the plan and the report.
import type { DayEstimate, DayResult } from '#solver/day.ts';
import { formatDifference, formatDuration } from '#text/durations.ts';
import { formatNumber, formatOnTime, formatPercent, tidy } from '#text/numbers.ts';
import { capitalise, count, formatDate, quote } from '#text/words.ts';
import type { DayInput } from '../../state/day-input.ts';
import type { OrderFile } from '../../state/state.ts';
import { zoneOrder } from '../../state/zone-order.ts';
import type { Comparison } from '../../ui/headline.ts';
import { warehouseTerms } from '../../words/terms.ts';
import type { Cause } from '../../worker/jobs/day/causes.ts';
import type { DayDetails, PinnedDays } from '../../worker/jobs/day/details.ts';
import type { Staffing, Staffings, Team } from '../../worker/jobs/day/staffing.ts';

/** With fewer days, an interval says more about their number than about the warehouse. */
const fewestForInterval = 5;
/** Work around the clock always runs a little into the next day. */
const longestDay = 25 * 3600;
/** Staff hours that differ by less than this share are a draw. */
const draw = 0.04;

export const staffHours = (hours: number): number => Math.round(hours);

export const promiseOf = (level: number, within: number): string =>
  `${formatPercent(level, 4)} of orders at the depot within ${formatDuration(within, 'seconds', true)}`;

/** With its interval, if that is wide or leaves the promise open. */
export function onTimeWords({ mean, halfWidth }: DayEstimate, level: number, days: number): string {
  const margin = days < fewestForInterval ? 0 : (halfWidth ?? 0);
  const matters = margin >= 0.02 || (margin >= 0.001 && Math.abs(mean - level) < margin);
  const points = formatNumber(100 * margin, 1);
  return `${formatOnTime(mean, level)}${matters ? ` (±\u00a0${points})` : ''}`;
}

export function teamWords({ scenario, day }: DayInput, result: DayResult): string {
  const { pickers = 1 } = scenario;
  if (day.roster) return `Your roster, at ${staffHours(result.staffHours)} staff hours, delivers`;
  return pickers === 1 ? 'Your one picker delivers' : `Your ${pickers} pickers deliver`;
}

export const todayWords = (input: DayInput, result: DayResult): string =>
  `${teamWords(input, result)} ${onTimeWords(result.onTime, input.level, result.days.length)} of orders on time.`;

/** True if staffing by the hour saves nothing. */
export const isAllDay = (team: Team): boolean =>
  staffHours(team.staffHours) >= team.pickers * team.roster.length;

/** The roster to advise, which is the same team all day if that is as good. */
export const advisedRoster = (team: Team): number[] =>
  isAllDay(team) ? team.roster.map(() => team.pickers) : team.roster;

export function needWords(team: Team): string {
  const byHour = `, or ${staffHours(team.staffHours)} staff hours by the hour`;
  return `${count(team.pickers, 'picker')} all day${isAllDay(team) ? '' : byHour}`;
}

export function tooSlowWords(tooSlow: number, within: number): string {
  const deadline = formatDuration(within, 'seconds', true);
  if (tooSlow < 0.0005) return `A deadline of ${deadline} leaves orders next to no time to wait.`;
  const share =
    tooSlow > 0.9995 ? 'All' : `${formatPercent(tidy(tooSlow, tooSlow > 0.99 ? 4 : 2), 4)} of`;
  return `${share} orders take longer than ${deadline}, even when picked alone.`;
}

/** Why there is no team, and what could be promised instead. */
export function outOfReachWords({ tooSlow, reach }: Staffing, within: number): string {
  const offer =
    reach &&
    ` Within reach: ${promiseOf(reach.level, reach.within)}, with ${count(reach.team.pickers, 'picker')}.`;
  return tooSlowWords(tooSlow, within) + (offer ?? '');
}

export function periodWords({ fit: { period } }: OrderFile): string {
  if (!period) return '';
  const [from, to] = [period.from, period.to].map((date) => formatDate(date).slice(4));
  return from === to ? `${from}` : `${from} to ${to}`;
}

/** Which days are simulated. */
export function sourceWords(
  { replay, scenario }: DayInput,
  file: OrderFile | undefined,
  days?: number,
): string {
  if (!replay || !file) {
    const drawn = `Simulates ${days ? count(days, 'drawn day') : 'drawn days'}, with orders coming in at random`;
    if (!file) return `${drawn}.`;
    return file.fit.history
      ? `${drawn}, since the orders are no longer those of ${quote(file.name)}.`
      : `${drawn}, since ${quote(file.name)} has no dates.`;
  }
  const { scale, isTimed, history, demand } = replay;
  const { days: realDays = 0 } = file.fit.summary;
  const change = `${formatPercent(Math.abs(scale - 1), 2)} ${scale > 1 ? 'more' : 'fewer'} orders`;
  const times = `${history.timed ? '' : 'are not in the file, so they '}follow the shape of the day`;
  return (
    `Replays the ${realDays === 1 ? 'one real day' : count(realDays, 'real day')} of ${quote(file.name)}, ${periodWords(file)}` +
    `${scale === 1 ? '' : `, with ${change}`}.${isTimed ? '' : ` Times of day ${times}.`}` +
    (demand && !zoneOrder(demand, scenario.demand) ? ' Places are drawn from your storage.' : '')
  );
}

/** What the figures cannot tell. */
export function cautions({ days }: DayResult): string[] {
  const overruns = days.filter(({ finish }) => finish > longestDay).length;
  const few = 'That is a small sample, and other days may need another team.';
  const endless = `On ${count(overruns, 'day')} the work runs past the next opening, so the real backlog would be larger.`;
  return [...(days.length < fewestForInterval ? [few] : []), ...(overruns > 0 ? [endless] : [])];
}

const causeLabels: Record<Cause, string> = {
  days: 'your days',
  dispatch: 'your way of dispatching',
  cart: 'your carts',
  depot: 'your depot times',
  roster: 'your roster',
  batch: 'skipping aisles',
};

/** "Formula 99 %; your days 90 %; your carts 50 %." A cause that changes nothing is left out. */
export function causesWords({ formula, causes = [] }: DayDetails, level: number): string {
  const start = typeof formula === 'number' ? formatOnTime(tidy(formula, 4), level) : '…';
  const shares = causes.map(({ onTime }) => formatOnTime(onTime, level));
  const steps = causes.flatMap(({ cause }, i) =>
    shares[i] === shares[i - 1] ? [] : [`${causeLabels[cause]} ${shares[i]}`],
  );
  return `${[formula === null ? 'Formula: overloaded' : `Formula ${start}`, ...steps].join('; ')}.`;
}

/** Whether the milkrun pays, once all three policies have their teams. */
export function policyVerdict(
  { exhaustive, gated, batch }: Staffings,
  terms = warehouseTerms,
): string {
  if (!exhaustive || !gated || !batch) return '';
  const [onSight = 0, listed = 0, batched = 0] = [exhaustive, gated, batch].map(
    ({ team }) => team?.staffHours ?? Infinity,
  );
  const milkrun = Math.min(onSight, listed);
  const best = terms.policies[onSight <= listed ? 'exhaustive' : 'gated'].noun;
  if (milkrun === Infinity)
    return batched === Infinity
      ? ''
      : 'The milkrun loses here: only batch picking keeps the promise.';
  if (batched === Infinity) return 'The milkrun wins here: batch picking cannot keep the promise.';
  const [own, other] = [milkrun, batched].map(staffHours);
  if (own === other || Math.abs(milkrun - batched) < draw * milkrun)
    return `${capitalise(best)} and batch picking need about the same staff.`;
  return batched < milkrun
    ? `The milkrun loses here: batch picking needs ${other} staff hours a day, and ${best} ${own}.`
    : `The milkrun wins here: ${best} needs ${own} staff hours a day, and batch picking ${other}.`;
}

export function pinnedComparison(
  today: PinnedDays[number] | undefined,
  pinned: PinnedDays | undefined,
  level: number,
  isStale: boolean,
): Comparison {
  const present = typeof today === 'object' ? today : undefined;
  const cells = (day: Exclude<PinnedDays[number], string>) => {
    const { onTime, delivery } = day;
    const against = day === present ? undefined : present;
    const points = against && Math.round(100 * (onTime.mean - against.onTime.mean));
    return [
      {
        figure: formatOnTime(onTime.mean, level),
        difference:
          against &&
          (points ? `${points > 0 ? '+' : '−'}${count(Math.abs(points), 'point')}` : 'same'),
      },
      {
        figure: formatDuration(delivery.mean),
        difference:
          against && formatDifference(delivery.mean - against.delivery.mean, against.delivery.mean),
      },
    ];
  };
  const days = today && pinned ? [...pinned, today] : [];
  return {
    columns: ['On time', 'Mean time to the depot'],
    rows: days.map((day) => (typeof day === 'string' ? day : cells(day))),
    isStale,
  };
}
