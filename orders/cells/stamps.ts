// Dates as they are written. No locale or time zone has a say.
import { withoutAccents } from '#text/words.ts';
import type { DateOrder } from '../contract/types.ts';
import { findClock, longestStamp, type Clock } from './clocks.ts';

export const dateOrders: DateOrder[] = ['day-first', 'month-first', 'year-first'];

/** Days since 1970, under each order of the parts that gives a real date. */
export type Readings = Partial<Record<DateOrder, number>>;

export interface Stamp extends Clock {
  days: Readings;
  /** Whether it has a time, even one that no clock shows. */
  isTimed: boolean;
}

export const daySeconds = 86_400;
const dayMs = 1000 * daySeconds;
const excelEpoch = Date.UTC(1899, 11, 30) / dayMs;

/** How each month's name starts, in the languages that column names may have. */
const months = [
  'jan ene gen sty янв',
  'feb fev lut фев',
  'mar maa mrt mrz mae мар',
  'apr avr abr kwi апр',
  'may mai mei mag maj мая маи',
  'jun juin giu cze июн',
  'jul juil lug lip июл',
  'aug aou ago sie авг',
  'sep set wrz сен',
  'oct okt ott out paz окт',
  'nov lis ноя',
  'dec dez dic gru дек',
].map((starts) => new RegExp(`^(${starts.replaceAll(' ', '|')})`));

function dayOf(yearText = '', month: number, day: number): number | undefined {
  if (yearText.length !== 2 && yearText.length !== 4) return undefined;
  const year = Number(yearText) + (yearText.length === 4 ? 0 : Number(yearText) < 80 ? 2000 : 1900);
  const date = new Date(Date.UTC(year, month - 1, day));
  const isReal =
    date.getUTCMonth() === month - 1 && date.getUTCDate() === day && year >= 1950 && year < 2100;
  // Day 0 is what a program writes for no date.
  return (isReal && date.getTime() / dayMs) || undefined;
}

function inAnyOrder(day: number | undefined): Readings {
  return day === undefined ? {} : Object.fromEntries(dateOrders.map((order) => [order, day]));
}

/** Three numbers, perhaps with a weekday before them, and words such as "at" after. */
const numericDate =
  /^(\p{L}{2,}\.?,?\s+)?\d+[-./ 年]* ?\d+[-./ 月]* ?\d+(t|[日.,_:\s-]|\s\p{L}{1,10}|\([^()]*\)|.曜日|星期.){0,8}$/u;

/** "WH/OUT/21 (12)" and "May 2024 (12)" count the rows of a group. */
export const endsInCount = (text: string): boolean => /\S \(\d+\)$/.test(text);

function readDate(written: string): Readings {
  const text = withoutAccents(written).replace(/^[\s,]+/, '');
  if (endsInCount(text)) return {};
  const numbers = /^(\d{4})(\d{2})(\d{2})\D*$/.exec(text)?.slice(1) ?? text.match(/\d+/g) ?? [];
  const [a = '', b = '', c = ''] = numbers;
  // A weekday, such as "mardi", may look like a month, but comes before it.
  const month = (text.match(/\p{L}+/gu) ?? [])
    .map((word) => months.findIndex((start) => start.test(word)) + 1)
    .findLast(Boolean);
  if (month && numbers.length === 2) {
    return inAnyOrder(a.length === 4 ? dayOf(a, month, Number(b)) : dayOf(b, month, Number(a)));
  }
  if (numbers.length !== 3 || !numericDate.test(text.replace(/\s+/g, ' '))) return {};
  if (a.length === 4) return inAnyOrder(dayOf(a, Number(b), Number(c)));
  return {
    'day-first': dayOf(c, Number(b), Number(a)),
    'month-first': dayOf(c, Number(a), Number(b)),
    'year-first': c.length <= 2 ? dayOf(a, Number(b), Number(c)) : undefined,
  };
}

/** Excel's serial numbers, and Unix times in seconds or milliseconds. */
function readCount(text: string): Stamp | undefined {
  const [, unix] = /^(?:\/Date\()?(1\d{9})(?:\d{3}|\.\d+)?(?:\)\/)?$/.exec(text) ?? [];
  if (!unix && !/^[3-6]\d{4}([.,]\d+)?$/.test(text)) return undefined;
  const seconds = unix
    ? Number(unix)
    : Math.round(daySeconds * (excelEpoch + Number(text.replace(',', '.'))));
  const days = inAnyOrder(Math.floor(seconds / daySeconds));
  return { days, seconds: seconds % daySeconds, isTimed: true, ...(unix && { zone: 'utc' }) };
}

/** `known` remembers dates, which repeat far more often than whole stamps do. */
export function parseStamp(text: string, known = new Map<string, Readings>()): Stamp | undefined {
  if (text.length > longestStamp) return undefined;
  const counted = readCount(text);
  if (counted) return counted;
  const clock = findClock(text);
  const { rest = text, seconds, zone, mark } = clock ?? {};
  let days = known.get(rest);
  if (!days) known.set(rest, (days = readDate(rest)));
  const isDate = dateOrders.some((order) => days[order] !== undefined);
  return isDate ? { days, seconds, zone, mark, isTimed: clock !== undefined } : undefined;
}

/** YYYY-MM-DD */
export const dateText = (day: number): string => new Date(day * dayMs).toISOString().slice(0, 10);
