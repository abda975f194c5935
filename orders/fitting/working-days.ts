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
  /** That of one of its orders, which in a night shift may be the day after. */
  date: number;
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
/** A small day that lies further than this from any large one is no quiet day of the same period. */
const sameWeeks = 7;

function perHour(clocks: Float64Array): number[] {
  const byHour = new Array<number>(24).fill(0);
  for (const clock of clocks.filter((seconds) => !Number.isNaN(seconds))) {
    const hour = Math.floor(clock / 3600) % 24;
    byHour[hour] = (byHour[hour] ?? 0) + 1;
  }
  return byHour;
}

/** The shortest run of clock hours with 99 % of the orders. Of equals, one within a date. */
function hoursCovering(byHour: number[]): Pick<Opening, 'opens' | 'closes'> {
  const [twoDays, needed] = [[...byHour, ...byHour], coveredShare * total(byHour)];
  for (let hours = 1; hours < 24; hours++) {
    const covered = byHour.map((_, opens) => total(twoDays.slice(opens, opens + hours)));
    const opens = covered.indexOf(Math.max(...covered));
    if ((covered[opens] ?? 0) >= needed) return { opens, closes: opens + hours };
  }
  return { opens: 0, closes: 24 };
}

/** Orders of stray days have no say in the hours. */
function openingOf(days: Float64Array, clocks: Float64Array, strays: WorkingDay[]): Opening {
  const dates = new Set(strays.map(({ day }) => day));
  const regular = dates.size > 0 ? clocks.filter((_, i) => !dates.has(days[i] ?? NaN)) : clocks;
  return { byHour: perHour(clocks), ...hoursCovering(perHour(regular)) };
}

/** `dayStart` is the time of day, in seconds, before which an order is of the day before. */
function daysFrom({ days, clocks }: OrderTimes, dayStart: number): WorkingDay[] {
  const byDay = new Map<number, WorkingDay>();
  days.forEach((date, i) => {
    const day = (clocks?.[i] ?? NaN) < dayStart ? date - 1 : date;
    const known = byDay.get(day);
    if (known) known.orders++;
    else if (!Number.isNaN(day)) byDay.set(day, { day, date, orders: 1 });
  });
  return [...byDay.values()].sort((a, b) => a.day - b.day);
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
  const large = days.filter(({ orders }) => orders > handful);
  const [first = 0, last = 0] = [large[0]?.day, large.at(-1)?.day];
  const isSmall = ({ day, orders }: WorkingDay) =>
    orders <= (day < first - sameWeeks || day > last + sameWeeks ? handful : most);
  const areFew =
    total(days.filter(isSmall).map(({ orders }) => orders)) <= stray.mostOfAll * total(sizes);
  const isStray = (day: WorkingDay) => areFew && isSmall(day);
  return { worked: days.filter((day) => !isStray(day)), strays: days.filter(isStray) };
}

export function calendarOf(times: OrderTimes): Calendar {
  const byDate = withStraysApart(daysFrom(times, 0));
  const opening = times.clocks && openingOf(times.days, times.clocks, byDate.strays);
  if (opening && opening.closes > 24) {
    const middleOfRest = (opening.closes - 24 + opening.opens) / 2;
    const byShift = withStraysApart(daysFrom(times, 3600 * middleOfRest));
    // Work around the clock can have its quiet hour anywhere, and is better counted by date.
    if (byShift.worked.length <= byDate.worked.length)
      return { ...byShift, opening, isNightShift: byShift.worked.length < byDate.worked.length };
  }
  return { ...byDate, opening, isNightShift: false };
}
