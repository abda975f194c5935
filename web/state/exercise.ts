// The numbers of an exercise: how they are read, written and compared.
import { parseDuration } from '#text/durations.ts';
import { parseNumber, tidy } from '#text/numbers.ts';
import type { Embed } from './state.ts';

const usualTolerance = 0.05;
const secondsIn = new Map([
  ['s', 1],
  ['seconds', 1],
  ['min', 60],
  ['minutes', 60],
  ['h', 3600],
  ['hours', 3600],
]);

export const toleranceOf = ({ expected, tolerance }: Embed): number =>
  tolerance ?? tidy(usualTolerance * Math.abs(expected ?? 0), 2);

/** The ends of the range count, however arithmetic rounds them. */
export const isRight = (answer: number, embed: Embed): boolean =>
  tidy(Math.abs(answer - (embed.expected ?? NaN)), 10) <= toleranceOf(embed);

/** A number, with or without its unit. A time may come in any other, as in "1 h 16 min". Throws `Unreadable`. */
export function parseAnswer(text: string, answerUnit: string): number {
  const [typed, unit] = [text.trim().toLowerCase(), answerUnit.trim().toLowerCase()];
  const size = secondsIn.get(unit);
  if (size && /[a-df-z:]/.test(typed)) return tidy(parseDuration(typed, size) / size);
  return parseNumber(unit && typed.endsWith(unit) ? typed.slice(0, -unit.length) : typed);
}

export const withUnit = (value: number, { answerUnit }: Embed): string =>
  `${String(tidy(value, 6)).replace('-', '−')}\u00a0${answerUnit}`.trim();
