import { formatNumber, parseNumber, tidy } from './numbers.ts';
import { Unreadable } from './unreadable.ts';

/** The paper's illustrations have times without a unit. */
export type TimeUnit = 'seconds' | 'none';

const units = [
  { name: 'd', seconds: 86_400, words: /^(d|days?)$/ },
  { name: 'h', seconds: 3600, words: /^(h|hrs?|hours?)$/ },
  { name: 'min', seconds: 60, words: /^(m|mins?|minutes?)$/ },
  { name: 's', seconds: 1, words: /^(s|secs?|seconds?)$/ },
] as const;

const rule = 'must be a time such as 90 s, 1.5 min or 1:30';
/** In characters. No time needs as many, and a very long one would take seconds to read. */
const longestTime = 100;

const unitCalled = (word: string) => units.find(({ words }) => words.test(word));

/** "1h30" is short for "1h30min", and "2min15" for "2min15s". */
function withLastUnit(text: string): string {
  const [, word = ''] = /(?<![a-z])([a-z]+)\s*[0-5]?\d$/.exec(text) ?? [];
  const { name } = unitCalled(word) ?? {};
  if (name === 'h') return `${text}min`;
  return name === 'min' ? `${text}s` : text;
}

function parseWithUnits(given: string): number {
  const text = withLastUnit(given);
  const parts = [...text.matchAll(/([\d.,]+)\s*([a-z]+)\s*/gy)];
  if (parts.length === 0 || parts.map(([whole]) => whole).join('') !== text) {
    throw new Unreadable(rule);
  }
  let total = 0;
  for (const [, amount = '', word = ''] of parts) {
    const unit = unitCalled(word);
    if (!unit) throw new Unreadable(rule);
    total += parseNumber(amount) * unit.seconds;
  }
  return total;
}

/**
 * Reads "90 s", "1,5 min", "1 h 20 min", "1h20", "1:30" or "1:20:00". A bare number is `bareSeconds` each,
 * and so is the last part of "1:30".
 */
export function parseDuration(text: string, bareSeconds = 1): number {
  const plain = text.trim().toLowerCase().replace('−', '-');
  if (plain.length > longestTime)
    throw new Unreadable(`must have at most ${longestTime} characters`);
  if (/^[+-]?[\d.,]+(e[+-]?\d+)?$/.test(plain)) {
    return bareSeconds === 1 ? parseNumber(plain) : tidy(parseNumber(plain) * bareSeconds);
  }
  if (plain.startsWith('-')) return -parseWithUnits(plain.slice(1));
  if (/^\d+(:[0-5]\d){1,2}([.,]\d+)?$/.test(plain)) {
    const parts = plain.replace(',', '.').split(':');
    const last = parts.length === 2 ? bareSeconds : 1;
    return tidy(last * parts.reduce((total, part) => total * 60 + Number(part), 0));
  }
  return tidy(parseWithUnits(plain));
}

/** The seconds that a time of at least a minute is rounded to. */
function stepOf(seconds: number, fine = false): number {
  if (seconds < 600 || (fine && seconds < 86_400)) return 1;
  return seconds < 86_400 ? 60 : 3600;
}

const rounded = (seconds: number, step = stepOf(seconds)) => Math.round(seconds / step) * step;

/** As people say it: "48 min", "1 h 21 min". `fine` keeps the seconds, to tell close values apart. */
export function formatDuration(seconds: number, unit: TimeUnit = 'seconds', fine = false): string {
  if (unit === 'none') return formatNumber(seconds, fine ? 5 : 3);
  if (seconds < 59.95) return `${formatNumber(seconds, fine ? 4 : 3)}\u00a0s`;
  if (seconds >= 100 * 86_400) return `${formatNumber(seconds / 86_400)}\u00a0days`;

  let rest = rounded(seconds, stepOf(seconds, fine));
  const parts = [];
  for (const { name, seconds: size } of units) {
    if (rest >= size) parts.push(`${Math.floor(rest / size)}\u00a0${name}`);
    rest %= size;
  }
  return parts.join('\u00a0');
}

/** How far two times are apart. In whole minutes, it is what a reader gets from the two as shown. */
export function formatGap(first: number, second: number): string {
  const gap = Math.abs(first - second);
  const isAsCoarse = stepOf(gap) > 1 && stepOf(gap) === stepOf(Math.max(first, second));
  return formatRoughly(isAsCoarse ? Math.abs(rounded(first) - rounded(second)) : gap);
}

/** To about two digits: "40 s", "1.5 min", "12 min", "1 h 20 min". */
export function formatRoughly(seconds: number, unit: TimeUnit = 'seconds'): string {
  if (unit === 'none' || seconds >= 600) return formatDuration(seconds, unit);
  return seconds < 59.5 ? formatDuration(tidy(seconds, 2)) : `${tidy(seconds / 60, 2)}\u00a0min`;
}

/** "+4 min", or "same" if it is next to nothing beside `whole`. */
export function formatDifference(
  seconds: number,
  whole: number,
  unit: TimeUnit = 'seconds',
): string {
  if (Math.abs(seconds) < 5e-4 * whole) return 'same';
  return `${seconds > 0 ? '+' : '−'}${formatRoughly(Math.abs(seconds), unit)}`;
}

/** The unit in which an axis up to `longest` seconds reads best. */
export function axisUnit(longest: number): { name: string; seconds: number } {
  return units.find(({ seconds }) => longest > 4 * seconds) ?? units[3];
}
