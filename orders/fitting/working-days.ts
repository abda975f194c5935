// Which days were worked, and in which hours.
import { total } from '#text/sequences.ts';
import type { OrderTimes } from '../history/order-log.ts';

export interface Opening {
  /** Orders in each clock hour, over all days. */
  byHour: number[];
  opens: number;
  closes: number;
}

export interface WorkingDay {
  /** That of its opening, in days since 1970. */
  day: number;
  orders: number;
}

export interface Calendar {
  /** In order of time. */
  worked: WorkingDay[];
  /** Days with only stray orders. */
  strays: WorkingDay[];
  /** Needs times of day. */
  opening: Opening | undefined;
  isNightShift: boolean;
}

export const coveredShare = 0.99;
/** A day is a stray if it has at most a tenth of a usual day's orders, and only a handful. */
const stray = { share: 0.1, handful: 5, handfulShare: 0.02, mostOfAll: 0.1, ifMostDays: 2 };

/** The shortest run of clock hours with 99 % of the orders. Of equals, one within a date. */
function openingOf(clocks: Float64Array): Opening {
  const byHour = new Array<number>(24).fill(0);
  for (const clock of clocks.filter((seconds) => !Number.isNaN(seconds))) {
    const hour = Math.floor(clock / 3600) % 24;
    byHour[hour] = (byHour[hour] ?? 0) + 1;
  }
  const [twoDays, needed] = [[...byHour, ...byHour], coveredShare * total(byHour)];
  for (let hours = 1; hours < 24; hours++) {
    const covered = byHour.map((_, opens) => total(twoDays.slice(opens, opens + hours)));
    const opens = covered.indexOf(Math.max(...covered));
    if ((covered[opens] ?? 0) >= needed) return { byHour, opens, closes: opens + hours };
  }
  return { byHour, opens: 0, closes: 24 };
}

/** `dayStart` is the time of day, in seconds, before which an order is of the day before. */
function daysFrom({ days, clocks }: OrderTimes, dayStart: number): WorkingDay[] {
  const orders = new Map<number, number>();
  days.forEach((date, i) => {
    const day = (clocks?.[i] ?? NaN) < dayStart ? date - 1 : date;
    if (!Number.isNaN(day)) orders.set(day, (orders.get(day) ?? 0) + 1);
  });
  return [...orders].sort(([a], [b]) => a - b).map(([day, orders]) => ({ day, orders }));
}

function withStraysApart(days: WorkingDay[]): Pick<Calendar, 'worked' | 'strays'> {
  const sizes = days.map(({ orders }) => orders).sort((a, b) => a - b);
  // The day of the middle order, since strays may well be most of the days.
  let left = total(sizes) / 2;
  const usual = sizes.find((orders) => (left -= orders) <= 0) ?? 0;
  const handful = Math.min(stray.share * usual, stray.handful + stray.handfulShare * usual);
  // If most days are that small, they are the usual ones, and the large one a sale.
  const areMost = (sizes[sizes.length >> 1] ?? 0) <= handful;
  const most = areMost ? Math.min(handful, stray.ifMostDays) : handful;
  const areFew = total(sizes.filter((orders) => orders <= most)) <= stray.mostOfAll * total(sizes);
  const isStray = ({ orders }: WorkingDay) => areFew && orders <= most;
  return { worked: days.filter((day) => !isStray(day)), strays: days.filter(isStray) };
}

export function calendarOf(times: OrderTimes): Calendar {
  const opening = times.clocks && openingOf(times.clocks);
  const byDate = withStraysApart(daysFrom(times, 0));
  if (opening && opening.closes > 24) {
    const middleOfRest = (opening.closes - 24 + opening.opens) / 2;
    const byShift = withStraysApart(daysFrom(times, 3600 * middleOfRest));
    // Work around the clock can have its quiet hour anywhere, and is better counted by date.
    if (byShift.worked.length <= byDate.worked.length)
      return { ...byShift, opening, isNightShift: byShift.worked.length < byDate.worked.length };
  }
  return { ...byDate, opening, isNightShift: false };
}
