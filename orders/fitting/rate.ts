import { formatNumber } from '#text/numbers.ts';
import { count } from '#text/words.ts';
import { dateText, daySeconds } from '../cells/stamps.ts';
import type { Fit, FitOptions } from '../contract/types.ts';
import { usualHours } from '../contract/usual-hours.ts';
import type { OrderTimes } from '../history/order-log.ts';
import { describeArrivals } from './arrivals.ts';
import type { Calendar } from './working-days.ts';

function calendarNotes({ worked, strays, opening, isNightShift }: Calendar): string[] {
  const notes = [];
  if (opening && isNightShift)
    notes.push(`A shift from ${opening.opens}:00 to ${opening.closes - 24}:00 counts as one day.`);
  if (strays.length > 0) {
    const orders = strays.reduce((sum, day) => sum + day.orders, 0);
    notes.push(
      `Did not count ${count(strays.length, 'day')} with only ${count(orders, 'stray order')} as worked, such as ${dateText(strays[0]?.date ?? 0)}.`,
    );
  }
  const [first = 0, last = 0] = [worked[0]?.day, worked.at(-1)?.day];
  const span = last - first + 1;
  if (worked.length < span / 2) {
    notes.push(
      `Most days have no orders: only ${worked.length} of the ${span} from ${dateText(first)} to ${dateText(last)} count. If the file is a sample, the real rate is higher.`,
    );
  }
  return notes;
}

/** An extract from 9:30 to 11:30 touches three clock hours, but lasts two. */
function hoursOf({ worked, opening }: Calendar, arrivals: Float64Array): number {
  if (!opening) return usualHours;
  const opens = daySeconds * (worked[0]?.day ?? 0) + 3600 * opening.opens;
  const isOfDay = (moment: number) => moment >= opens && moment < opens + daySeconds;
  const inOrder = worked.length === 1 ? arrivals.filter(isOfDay).sort() : [];
  const lasting = ((inOrder.at(-1) ?? Infinity) - (inOrder[0] ?? 0)) / 3600;
  return Math.min(opening.closes - opening.opens, Math.floor(lasting) + 1);
}

export function rateOf(
  { days, clocks }: OrderTimes,
  calendar: Calendar,
  options: FitOptions,
  notes: string[],
): Pick<Fit, 'ordersPerHour' | 'hoursPerDay' | 'arrivals'> {
  const { worked, opening } = calendar;
  const moments = (clocks ?? new Float64Array())
    .map((clock, i) => daySeconds * (days[i] ?? NaN) + clock)
    .filter((moment) => !Number.isNaN(moment));
  const { hoursPerDay: asked = usualHours } = options;
  const hoursPerDay = asked === 'auto' ? hoursOf(calendar, moments) : asked;
  const rate = { ordersPerHour: days.length / (worked.length * hoursPerDay), hoursPerDay };
  notes.push(
    `The rate is ${count(days.length, 'order')} over ${count(worked.length, 'day')} of ${count(hoursPerDay, 'working hour')}.`,
    ...calendarNotes(calendar),
  );
  if (!opening) return rate;

  const arrivals = describeArrivals(moments, opening.byHour, worked.length);
  const busiest = `the busiest, from ${arrivals.busiestHour}:00, has ${formatNumber(arrivals.busiestOrdersPerHour)} on average`;
  notes.push(`Orders arrive in ${count(arrivals.suggestedHours, 'hour')} of the day; ${busiest}.`);
  if (arrivals.isBursty) {
    notes.push(
      'Orders come in bursts, far more than in the Poisson stream that the model assumes. Real times will be longer than calculated.',
    );
  }
  return { ...rate, arrivals };
}
