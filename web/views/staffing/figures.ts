// How Staffing writes its figures, in the view and in the report.
import { formatDuration } from '#text/durations.ts';
import { formatOnTime, formatPercent } from '#text/numbers.ts';
import { count } from '#text/words.ts';
import { teamOf } from '../../state/scenarios.ts';
import type { DeliveryPromise, State } from '../../state/state.ts';
import { warehouseTerms } from '../../words/terms.ts';
import type { Outcome } from '../../worker/jobs/staffing.ts';

export const hoursFigure = (hours: number): string => Math.round(hours).toLocaleString('en');

export const hoursWords = (hours: number): string =>
  `${hoursFigure(hours)} staff ${Math.round(hours) === 1 ? 'hour' : 'hours'}`;

/** From the hours as they are shown, so that a reader gets the same. */
export const costFigure = (hours: number, wage: number): string =>
  Math.round(Math.round(hours) * wage).toLocaleString('en');

export const deadlineOf = ({ promise, wording }: State, within = promise.within): string =>
  formatDuration(within, wording.unit, true);

/** The share on time, or the mean time. Near the promise it has the digits that decide. */
export function outcomeFigure({ figure }: Outcome, { promise, wording }: State): string {
  if (figure === null) return 'Orders pile up';
  if (promise.level !== null) return formatOnTime(figure, promise.level);
  return formatDuration(figure, wording.unit, Math.abs(figure / promise.within - 1) < 0.03);
}

/** "95 % of orders at the depot within 45 min" */
export function promiseWords({ level, within, measure }: DeliveryPromise, state: State): string {
  const reached = `${warehouseTerms.reached[measure]} within ${deadlineOf(state, within)}`;
  return level === null
    ? `orders ${reached} on average`
    : `${formatPercent(level, 4)} of orders ${reached}`;
}

/** "6 pickers", or "roster of 49 staff hours" */
export const teamWords = ({ scenario, day }: State, outcome: Outcome): string =>
  day.roster && outcome.day
    ? `roster of ${hoursWords(outcome.staffHours)}`
    : count(teamOf(scenario), 'picker');
