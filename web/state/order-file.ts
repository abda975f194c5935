// The imported file, and when its real days are replayed.
import type { OrderHistory } from '#orders/contract/types.ts';
import { usualHours } from '#orders/contract/usual-hours.ts';
import { inputLimits, type Demand, type Scenario } from '#solver/scenario.ts';
import { tidy } from '#text/numbers.ts';
import { ordersPerDay } from './profiles.ts';
import { isSame, togetherOf } from './scenarios.ts';
import type { OrderFile, State } from './state.ts';
import { zoneOrder } from './zone-order.ts';

/** A history, and how it must be changed to fit a scenario. */
export interface Replay {
  history: OrderHistory;
  /** The storage that its places lie in. */
  demand: Demand | undefined;
  /** How much those places lie together, where the file has locations. */
  together: number;
  /** The scenario has this many times its orders. */
  scale: number;
  /** False if times of day are drawn from the profile. */
  isTimed: boolean;
  /** If given, only this one of its days is replayed. */
  date?: string;
}

/** Rounding a rate for a link must not count as another rate. */
const sameRate = 1e-3;

/** Those that the user typed, or else the file's own. */
export function hoursOf({
  options,
  fit: { opens, closes, hoursPerDay = usualHours },
}: OrderFile): number {
  const isOwn =
    typeof options.hoursPerDay !== 'number' && opens !== undefined && closes !== undefined;
  return isOwn ? closes - opens : Math.ceil(hoursPerDay);
}

export const fileProfile = ({ fit }: OrderFile): number[] | undefined =>
  fit.profile?.map((orders) => tidy(orders, 3));

/** Lines stay where the file has them, unless the scenario stores them in another way. */
export const keepsPlaces = ({ demand, together }: Replay, scenario: Scenario): boolean =>
  [0, together].includes(togetherOf(scenario)) &&
  (!demand || zoneOrder(demand, scenario.demand) !== undefined);

/** In days since 1970, as a history counts them. */
export const dayNumber = (date: string): number => Date.parse(date) / 86_400_000;

/** The real days are replayed as long as the orders have the file's sizes. */
export function replayOf(state: State): Replay | undefined {
  const { file, scenario, day } = state;
  const { history, orderSize, demand, together = 0, summary } = file?.fit ?? {};
  if (!file || !history || !isSame(orderSize, scenario.orderSize)) return undefined;
  const scale = ordersPerDay(state) / ((file.fit.ordersPerHour ?? 0) * hoursOf(file));
  const isWithinLimits =
    scale * history.sizes.length >= 1 && scale * (summary?.lines ?? 0) < 0.9 * inputLimits.dayLines;
  if (!isWithinLimits) return undefined;
  const { date } = state.staffing;
  return {
    ...(date && history.workingDays.includes(dayNumber(date)) && { date }),
    history,
    demand,
    together,
    scale: Math.abs(scale - 1) < sameRate ? 1 : scale,
    isTimed: history.timed && isSame(day.profile, fileProfile(file)),
  };
}
