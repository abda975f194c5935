// The orders themselves, in the form that `simulateDay` replays.
import { count } from '#text/words.ts';
import { dateText, daySeconds } from '../cells/stamps.ts';
import type { HistoryFit } from '../contract/types.ts';
import type { OrderLog, OrderTimes } from '../history/order-log.ts';
import { placesOf } from '../history/places.ts';
import type { Calendar } from './working-days.ts';

/** A replay can span ten years. */
const mostDays = 3650;

/** Whether a date lies in the ten years that hold most of the work. */
function replayableSpan({ days }: OrderTimes, { worked }: Calendar): (day: number) => boolean {
  const inOrder = days.filter((day) => !Number.isNaN(day)).sort();
  const [first = 0, last = 0] = [inOrder[0], inOrder.at(-1)];
  const middle = worked[worked.length >> 1]?.day ?? first;
  const start = Math.max(first, Math.min(middle - mostDays / 2, last - mostDays));
  // A night shift may have opened on the day before.
  return (day) => day >= start - 1 && day <= start + mostDays;
}

/** The indices of the orders that have a date in that span. */
function replayable(
  { days }: OrderTimes,
  isInSpan: (day: number) => boolean,
  notes: string[],
): Uint32Array {
  const kept = new Uint32Array(days.length)
    .map((_, i) => i)
    .filter((i) => isInSpan(days[i] ?? NaN));
  if (kept.length < days.length)
    notes.push(
      `The history leaves out ${count(days.length - kept.length, 'order')} without a date, or years from the others.`,
    );
  return kept;
}

export function historyFit(
  { orders, times, stops }: OrderLog,
  calendar: Calendar | undefined,
  reverse: boolean,
  notes: string[],
): HistoryFit {
  const named = stops && {
    [stops.by === 'location' ? 'locations' : 'items']: reverse
      ? stops.names.toReversed()
      : stops.names,
  };
  if (!times || !calendar) {
    notes.push('Without dates there is no history to replay.');
    return { ...named };
  }
  const { worked, opening } = calendar;
  const isInSpan = replayableSpan(times, calendar);
  const kept = replayable(times, isInSpan, notes);
  const keptOrders = kept.length === orders.length ? orders : [...kept].map((i) => orders[i] ?? []);
  const clockOf = (i: number) => {
    const clock = times.clocks?.[i] ?? 0;
    return Number.isNaN(clock) ? 3600 * (opening?.opens ?? 0) : clock;
  };
  const busiest = worked.reduce((most, day) => (day.orders > most.orders ? day : most));
  return {
    history: {
      arrivals: new Float64Array(kept).map((i) => daySeconds * (times.days[i] ?? 0) + clockOf(i)),
      sizes: kept.map((i) => orders[i]?.length ?? 0),
      ...(stops && { places: placesOf(keptOrders, stops, reverse) }),
      timed: opening !== undefined,
      workingDays: worked.map(({ day }) => day).filter(isInSpan),
    },
    period: { from: dateText(worked[0]?.day ?? 0), to: dateText(worked.at(-1)?.day ?? 0) },
    busiestDay: { date: dateText(busiest.day), orders: busiest.orders },
    ...(opening && {
      profile: opening.byHour.map((orders) => orders / worked.length),
      opens: opening.opens,
      closes: opening.closes,
    }),
    ...named,
  };
}
