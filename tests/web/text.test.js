import { expect, test } from 'vitest';
import { formatDuration, parseDuration } from '../../text/durations.ts';
import { parseNumber } from '../../text/numbers.ts';
import { Unreadable } from '../../text/unreadable.ts';
import { percent, time } from '../../web/ui/formats.ts';

test.each([
  ['600', 600],
  [' 2,5 ', 2.5],
  ['90 s', 90],
  ['1,5min', 90],
  ['1 h 21 min', 4860],
  ['1h30', 5400],
  ['1 h 20', 4800],
  ['2min15', 135],
  ['7:30', 450],
  ['1:02:03,5', 3723.5],
  ['−2 s', -2],
])('the duration %j is %d s', (text, seconds) => {
  expect(parseDuration(text)).toBe(seconds);
});

test.each([
  '',
  'ten',
  '1:75',
  '5 miles',
  '1h75',
  '1h300',
  '5s3',
  '1.2.3',
  '0x10',
  '1e999',
  '10 min!',
])('%j is no duration', (text) => expect(() => parseDuration(text)).toThrow(Unreadable));

test('in a field, 1:30 ends in the field’s unit, and a lone m is not taken for minutes', () => {
  expect(['1:30', '1:30:15', '1h30m'].map(time('seconds', 'min').parse)).toEqual([
    5400, 5415, 5400,
  ]);
  expect(time('seconds').parse('1:30')).toBe(90);
  expect(() => time('seconds').parse('360 m')).toThrow('for minutes, type 360 min');
});

test('a percentage that looks like a fraction gets a hint', () => {
  const hint = (text) => percent.hint(text, percent.parse(text));
  expect(hint('0,8')).toMatch(/^That is 0.8\s%. For 80\s%, type 80.$/);
  expect(['0.8 %', '1', '0', '80'].map(hint)).toEqual(Array(4).fill(undefined));
});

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
