import { expect, test } from 'vitest';
import { formatDuration, parseDuration } from '../../text/durations.ts';
import { parseNumber } from '../../text/numbers.ts';
import { Unreadable } from '../../text/unreadable.ts';

test.each([
  ['600', 600],
  [' 2,5 ', 2.5],
  ['90 s', 90],
  ['1,5min', 90],
  ['1 h 21 min', 4860],
  ['7:30', 450],
  ['1:02:03,5', 3723.5],
  ['−2 s', -2],
])('the duration %j is %d s', (text, seconds) => {
  expect(parseDuration(text)).toBe(seconds);
});

test.each(['', 'ten', '1:75', '5 miles', '1 h 20', '1.2.3', '0x10', '1e999', '10 min!'])(
  '%j is no duration',
  (text) => expect(() => parseDuration(text)).toThrow(Unreadable),
);

test('a comma that could group thousands is not guessed at', () => {
  expect(() => parseNumber('1,500')).toThrow('must be written as 1.5 or 1500');
  expect(parseNumber('0,125')).toBe(0.125);
});

test.each([
  [0.25, '0.25 s'],
  [59.99, '1 min'],
  [252, '4 min 12 s'],
  [2880, '48 min'],
  [3599, '1 h'],
  [4860, '1 h 21 min'],
  [183_600, '2 d 3 h'],
])('%d s reads as %s', (seconds, text) => {
  expect(formatDuration(seconds).replaceAll('\u00a0', ' ')).toBe(text);
});
