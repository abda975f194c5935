// The numbers of an exercise: how they are read, written and compared.
import { parseDuration } from '#text/durations.ts';
import { parseNumber, tidy } from '#text/numbers.ts';
import { Unreadable } from '#text/unreadable.ts';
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
  const typed = text
    .trim()
    .toLowerCase()
    .replace(/^(about|~|≈)\s*|(?<=\D)\.$/g, '')
    .replace(/per ?cent$/, '%');
  const unit = answerUnit.trim().toLowerCase();
  const size = secondsIn.get(unit);
  // "42:30" is in minutes and seconds, unless hours are asked for.
  if (size && /[a-df-z:]/.test(typed)) return tidy(parseDuration(typed, size > 60 ? 60 : 1) / size);
  return parseNumber(unit && typed.endsWith(unit) ? typed.slice(0, -unit.length) : typed);
}

/** Beside "%", 0.4 most likely means 40. Throws `Unreadable`. */
export function parseAttempt(text: string, { answerUnit, expected }: Embed): number {
  const answer = parseAnswer(text, answerUnit);
  const isShare = answerUnit.trim() === '%' && answer > 0 && answer < 1 && !/%|cent/i.test(text);
  if (isShare && (expected ?? 0) >= 1)
    throw new Unreadable(`must be in percent, such as ${tidy(100 * answer)}`);
  return answer;
}

export const withUnit = (value: number, { answerUnit }: Embed): string =>
  `${String(tidy(value, 6)).replace('-', '−')}\u00a0${answerUnit}`.trim();
