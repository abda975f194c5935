// How typed values are read and shown.
import { checkName, requiring } from '../state/syntax.ts';
import { formatDuration, parseDuration, type TimeUnit } from '../text/durations.ts';
import { parseNumber, tidy } from '../text/numbers.ts';

export interface Format<Value> {
  /** Throws `Unreadable`. */
  parse(text: string): Value;
  print(value: Value): string;
  unit?: string;
  /** The value once more, as people say it. */
  echo?(value: Value): string;
  /** Which keyboard a phone shows. Times need letters and colons. */
  keyboard?: 'decimal';
}

const print = (value: number) => String(tidy(value, 7));

export const plainNumber: Format<number> = { parse: parseNumber, print, keyboard: 'decimal' };

export const percent: Format<number> = {
  parse: (text) => tidy(parseNumber(text.replace(/%\s*$/, '')) / 100, 15),
  print: (share) => print(100 * share),
  unit: '%',
  keyboard: 'decimal',
};

/** A bare number is in the unit that stands beside the field; other units can be typed. */
export function time(unit: TimeUnit, bare: 's' | 'min' = 's'): Format<number> {
  if (unit === 'none') return plainNumber;
  const size = bare === 's' ? 1 : 60;
  return {
    parse: (text) => parseDuration(text, size),
    print: (seconds) => print(seconds / size),
    unit: bare,
    echo: (seconds) => (seconds >= 60 * size ? formatDuration(seconds, unit, true) : ''),
  };
}

/** `format`, where an empty field stands for null. */
export function optional(format: Format<number>): Format<number | null> {
  return {
    ...format,
    parse: (text) => (text.trim() === '' ? null : format.parse(text)),
    print: (value) => (value === null ? '' : format.print(value)),
    echo: undefined,
  };
}

export const plainText: Format<string> = { parse: checkName, print: (text) => text };

/** Only for settings that the solver does not check. */
export const positive = (format: Format<number>) =>
  requiring(format, 'above 0', (value) => value > 0);
