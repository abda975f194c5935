// How typed values are read and shown.
import { formatRoughly, parseDuration, type TimeUnit } from '#text/durations.ts';
import { parseNumber, tidy } from '#text/numbers.ts';
import { Unreadable } from '#text/unreadable.ts';
import { checkName, requiring, whole } from '../state/syntax.ts';

export interface Format<Value> {
  /** Throws `Unreadable`. */
  parse(text: string): Value;
  print(value: Value): string;
  unit?: string;
  /** The value once more, as people say it. */
  echo?(value: Value): string;
  /** For text that was read, but may have been meant otherwise. */
  hint?(text: string, value: Value): string | undefined;
  /** Which keyboard a phone shows. Times need letters and colons. */
  keyboard?: 'decimal';
}

const print = (value: number) => String(tidy(value, 7));

export const plainNumber: Format<number> = { parse: parseNumber, print, keyboard: 'decimal' };

export const percent: Format<number> = {
  parse: (text) => tidy(parseNumber(text.replace(/%\s*$/, '')) / 100, 15),
  print: (share) => print(100 * share),
  hint: (text, share) =>
    share > 0 && share < 0.01 && !text.includes('%')
      ? `That is ${print(100 * share)}\u00a0%. For ${print(1e4 * share)}\u00a0%, type ${print(1e4 * share)}.`
      : undefined,
  unit: '%',
  keyboard: 'decimal',
};

/** A bare number is in the unit that stands beside the field; other units can be typed. */
export function time(unit: TimeUnit, bare: 's' | 'min' = 's'): Format<number> {
  if (unit === 'none') return plainNumber;
  const size = bare === 's' ? 1 : 60;
  return {
    parse(text) {
      // Beside hours or seconds, as in "1h30m", it is clear.
      const [, amount] = /^\s*([\d.,]{1,20})\s*m\s*$/i.exec(text) ?? [];
      if (amount)
        throw new Unreadable(`must be a time, not metres: for minutes, type ${amount} min`);
      return parseDuration(text, size);
    },
    print: (seconds) => print(seconds / size),
    unit: bare,
    echo: (seconds) => (seconds >= 60 * size ? formatRoughly(seconds) : ''),
  };
}

/** `format`, where an empty field stands for null. */
export function optional(format: Format<number>): Format<number | null> {
  return {
    ...format,
    parse: (text) => (text.trim() === '' ? null : format.parse(text)),
    print: (value) => (value === null ? '' : format.print(value)),
    echo: undefined,
    hint: (text, value) => (value === null ? undefined : format.hint?.(text, value)),
  };
}

export const wholeNumber = (least: number, most: number) => whole(plainNumber, least, most);

export const plainText: Format<string> = { parse: checkName, print: (text) => text };

export const positive = (format: Format<number>) =>
  requiring(format, 'above 0', (value) => value > 0);
