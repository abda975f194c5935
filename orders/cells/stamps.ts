// Dates and times as they are written. No locale or time zone has a say.
import { withoutAccents } from '#text/words.ts';
import type { DateOrder } from '../contract/types.ts';

export const dateOrders: DateOrder[] = ['day-first', 'month-first', 'year-first'];

export interface Stamp {
  /** Days since 1970, under each order of the parts that gives a real date. */
  days: Partial<Record<DateOrder, number>>;
  /** Since midnight. */
  seconds: number | undefined;
}

const dayMs = 86_400_000;
const excelEpoch = Date.UTC(1899, 11, 30) / dayMs;

const months =
  'jan|ene feb|fev mar|maa|mrt|mrz|mae apr|avr|abr ma[yi]|mei jun|juin jul|juil aug|aou|ago sep|set oct|okt nov de[cz]|dic'
    .split(' ')
    .map((starts) => new RegExp(`^(${starts})`));

const clock =
  /(?:^|(?<=[\sT_,:-]))(\d{1,2})[:h](\d{2})(?::(\d{2})(?:[.,]\d+)?)?\s*(?:([ap])\.?\s?m\.?)?\s*(?:z|utc|gmt|ces?t|uhr|h|[+-]\d{2}(?::?\d{2})?)?$/i;

function clockSeconds(hours = '', minutes = '', seconds = '0', half?: string): number | undefined {
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  const isReal = hour < 24 && Number(minutes) < 60 && Number(seconds) < 61;
  return isReal ? 3600 * hour + 60 * Number(minutes) + Number(seconds) : undefined;
}

/** A time of day in a cell of its own: 8:30, 8:30 pm, 8h30, 08.30, 083000, or a part of a day. */
export function parseTime(text: string): number | undefined {
  if (/^0[.,]\d+$/.test(text)) return Math.round(86_400 * Number(text.replace(',', '.')));
  if (/^\d{1,2}$/.test(text)) return clockSeconds(text, '0');
  const match =
    clock.exec(text) ??
    /^(\d{1,2})\.(\d{2})(?:\.(\d{2}))?$/.exec(text) ??
    /^(\d{1,2}?)(\d{2})(\d{2})?$/.exec(text.length === 4 ? `${text}00` : text);
  return match?.index === 0 ? clockSeconds(match[1], match[2], match[3], match[4]) : undefined;
}

function dayOf(yearText = '', month: number, day: number): number | undefined {
  if (yearText.length !== 2 && yearText.length !== 4) return undefined;
  const year = Number(yearText) + (yearText.length === 4 ? 0 : 2000);
  const date = new Date(Date.UTC(year, month - 1, day));
  const isReal =
    date.getUTCMonth() === month - 1 && date.getUTCDate() === day && year >= 1950 && year < 2100;
  return isReal ? date.getTime() / dayMs : undefined;
}

function inAnyOrder(day: number | undefined): Stamp['days'] {
  return day === undefined ? {} : Object.fromEntries(dateOrders.map((order) => [order, day]));
}

function readDate(text: string): Stamp['days'] {
  const numbers = /^(\d{4})(\d{2})(\d{2})$/.exec(text)?.slice(1) ?? text.match(/\d+/g) ?? [];
  const [a = '', b = '', c = ''] = numbers;
  const words = withoutAccents(text).match(/[a-z]+/g) ?? [];
  // A weekday, such as "mardi", may look like a month, but comes before it.
  const month = words
    .map((word) => months.findIndex((start) => start.test(word)) + 1)
    .findLast(Boolean);
  if (month && numbers.length === 2) {
    return inAnyOrder(a.length === 4 ? dayOf(a, month, Number(b)) : dayOf(b, month, Number(a)));
  }
  if (
    numbers.length !== 3 ||
    !/^([a-z]{2,}\.?,?\s+)?\d+[-./ ]* ?\d+[-./ ]* ?\d+\.?$/.test(withoutAccents(text))
  )
    return {};
  if (a.length === 4) return inAnyOrder(dayOf(a, Number(b), Number(c)));
  return {
    'day-first': dayOf(c, Number(b), Number(a)),
    'month-first': dayOf(c, Number(a), Number(b)),
    'year-first': c.length <= 2 ? dayOf(a, Number(b), Number(c)) : undefined,
  };
}

/** Excel's serial numbers, and Unix times in seconds or milliseconds. */
function readCount(text: string): Stamp | undefined {
  let days;
  if (/^[3-6]\d{4}([.,]\d+)?$/.test(text)) days = excelEpoch + Number(text.replace(',', '.'));
  else if (/^1\d{9}(\d{3})?$/.test(text)) days = Number(text.slice(0, 10)) / 86_400;
  else return undefined;
  const seconds = Math.round(86_400 * days);
  return { days: inAnyOrder(Math.floor(seconds / 86_400)), seconds: seconds % 86_400 };
}

/** `known` remembers dates, which repeat far more often than whole stamps do. */
export function parseStamp(
  text: string,
  known = new Map<string, Stamp['days']>(),
): Stamp | undefined {
  if (text.length > 60) return undefined;
  const counted = readCount(text);
  if (counted) return counted;
  const time =
    clock.exec(text) ??
    /(?<=^\d{8}T?)(\d{2})(\d{2})(\d{2})Z?$/.exec(text) ??
    /(?<=\d{2} )(\d{1,2})\.(\d{2})(?:\.(\d{2})(?:\.\d+)?)?(?: ([ap])m)?$/i.exec(text);
  const date = time ? text.slice(0, time.index).replace(/(\s+(at|à|um|om))?[\sT_,:-]*$/, '') : text;
  let days = known.get(date);
  if (!days) known.set(date, (days = readDate(date)));
  if (dateOrders.every((order) => days[order] === undefined)) return undefined;
  return { days, seconds: time ? clockSeconds(time[1], time[2], time[3], time[4]) : undefined };
}
