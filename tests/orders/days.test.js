// Stamps, working days and the rate.
import { expect, test } from 'vitest';
import { parseStamp } from '../../orders/cells/stamps.ts';
import { range } from '../scenarios.js';
import { csv, fit } from './files.js';
import { noteOn, refusal } from './matchers.js';

test.each([
  'Mon May 13 2024 14:05:00 GMT+0200 (Central European Summer Time)',
  'Mon, 13 May 2024 14:05:00 GMT',
  'Mon May 13 14:05:00 CEST 2024',
  'Mon May 13 14:05:00 +0000 2024',
  'Monday, May 13, 2024 at 2:05:00\u202fPM Central European Summer Time',
  'May 13, 2024, 2:05:00 PM GMT-7',
  '5/13/2024, 2:05:00 PM',
  'Mon 5/13/24 2:05 p.m. PDT',
  '13.5.2024, 14:05:00',
  'Montag, 13. Mai 2024 um 14:05 Uhr',
  'lundi 13 mai 2024 à 14h05',
  '13th May 2024 2:05pm',
  '13/May/2024:14:05:00 -0700',
  '14:05 13/05/2024',
  '2024-05-13T14:05:00.123456+02:00[Europe/Berlin]',
  '2024-05-13 14:05:00.76331 +00:00',
  '2024-05-13 14:05:00 +0000 UTC',
  '2024-05-13 14:05:00-05',
  '2024-05-13 14:05:00 America/New_York',
  '2024-05-13-14.05.00.000000',
  '20240513T140500Z',
  '13 мая 2024 г., 14:05',
  '2024年5月13日(月) 14時05分',
  '2024/5/13 下午2:05:00',
  '2024年5月13日月曜日 14:05',
  '2024. 5. 13. 오후 2:05:00',
  '2024. 5. 13. PM 2:05:00',
  '13/05/2024 2:05:00 CH',
  '13.5.2024 klo 14.05.00',
  '13-MAY-24 02.05.00.000000 PM EUROPE/BERLIN',
  '/Date(1715609100000)/',
  '2024-05-13 14:5',
  '2024-5-13 14:5:0',
  '2024-05-13 2:05p',
  '2024-05-13 2:05 em',
  '2024-05-13 2:05 em CET',
  '13.05.2024 ÖS 2:05',
  '13.5.2024 2.05.00 ip.',
  '2024. 05. 13. du. 2:05',
  '13/05/2024 2:05 μ.μ.',
  '13/05/2024 02:05 p. m.',
  '2:05 CH 13/05/2024',
  '2:05 PM, May 13, 2024',
  '2024年5月13日 午後2:05',
  '2024年5月13日下午2:05',
  '13-MAY-24 02.05.00,000000000 PM -07:00',
  '2024-05-13_14-05',
  '202405131405',
  '2024-05-13 14 h 05 min 00 s',
  '13.5.2024, 2:05:00 m.d.',
  '13 de mayo de 2024 a las 14:05 hs',
])('%s is 13 May at 14:05', (text) => {
  const { days, seconds } = parseStamp(text);
  expect(Object.values(days)).toContain(Date.UTC(2024, 4, 13) / 86_400_000);
  expect(seconds).toBe(14 * 3600 + 300);
});

test.each([
  'A-01-02-03',
  '14:05',
  '2024-13-45',
  '1970-01-01 00:00:00',
  'Marker 3',
  'WH/OUT/21 (12)',
  'May 2024 (12)',
  '12 34',
  `1.1.2024${'()'.repeat(45)}!`,
])('%s is no date', (text) => expect(parseStamp(text)).toBeUndefined());

/** Hours count from Monday 6 May 2024, 0:00. */
const at = (hours) => new Date(Date.UTC(2024, 4, 6) + hours * 3.6e6).toISOString().slice(0, 16);
const ordersAt = (hours, id = (i) => `K${i}`, date = 'Created') =>
  csv([['Order', date], ...hours.map((hour, i) => [id(i), at(hour)])]);
const shifts = (days, opens, hours, perHour = 4) =>
  days.flatMap((day) => range(hours * perHour, (i) => 24 * day + opens + i / perHour));

test.each([
  ['night shifts over two weeks', shifts([0, 1, 2, 3, 4, 7, 8], 21, 8), 7],
  ['evenings that run past midnight', shifts([0, 1, 2], 17, 8), 3],
  ['work around the clock', shifts([0, 1, 2], 0, 24), 3],
  [
    'the same with a break at noon',
    shifts([0, 1, 2], 0, 24).filter((h) => h % 24 < 12 || h % 24 >= 13),
    3,
  ],
  ['a week with a stray on Sunday', [...shifts([0, 1, 2, 3, 4], 8, 8), 6 * 24 + 11], 5],
  ['one day and three old orders', [-900, -500, -100, ...shifts([0], 8, 8, 10)], 1],
  [
    'one day, and four old orders on each of two',
    [...shifts([-90, -30], 9, 1), ...shifts([0], 8, 8, 12)],
    1,
  ],
  ['a week with a short Saturday', [...shifts([0, 1, 2, 3, 4], 8, 8), ...shifts([5], 8, 2)], 6],
  [
    'very quiet days beside one sale',
    [...shifts([0], 8, 8, 35), ...shifts([1, 2, 3, 4], 8, 5, 1)],
    5,
  ],
  ['quiet days beside one sale', [...shifts([0], 8, 8, 50), ...shifts([1, 2, 3], 8, 8)], 4],
])('%s: the working days', async (_, hours, days) => {
  const { summary, ordersPerHour } = await fit(ordersAt(hours));
  expect(summary.days).toBe(days);
  expect(ordersPerHour).toBe(hours.length / (8 * days));
});

test.each([
  ['an extract of two hours', shifts([0], 9.5, 2, 30), 2, 30],
  ['days of eleven hours', shifts([0, 1], 7, 11), 11, 4],
  ['night shifts of six', shifts([0, 1], 22, 6), 6, 4],
])('%s: auto takes the hours from the times', async (_, hours, hoursPerDay, ordersPerHour) => {
  const file = ordersAt(hours);
  expect(await fit(file, { hoursPerDay: 'auto' })).toMatchObject({ hoursPerDay, ordersPerHour });
  expect((await fit(file)).hoursPerDay).toBe(8);
});

test('a few orders from the evening before neither open the day nor date it', async () => {
  const file = ordersAt([-1, -0.5, -50, ...shifts([0], 0, 17, 6)]);
  expect(await fit(file, { history: true, hoursPerDay: 'auto' })).toMatchObject({
    opens: 0,
    closes: 17,
    hoursPerDay: 17,
    period: { from: '2024-05-06', to: '2024-05-06' },
    notes: noteOn('3 stray orders as worked, such as 2024-05-03'),
  });
});

test('only a file whose days are mostly empty says so', async () => {
  const notesOn = async (days) => (await fit(ordersAt(shifts(days, 8, 8)))).notes;
  expect(await notesOn([0, 7, 14])).toEqual(
    noteOn('only 3 of the 15 from 2024-05-06 to 2024-05-20'),
  );
  expect(await notesOn([3, 4, 7, 8])).not.toEqual(noteOn('Most days'));
});

test.each([
  ['by day', shifts([0, 1, 2], 8, 8)],
  ['by night', shifts([0, 1, 2], 22, 8)],
])('numbers that start again %s are different orders', async (_, hours) => {
  const file = ordersAt(hours, (i) => 1 + (i % 32));
  const options = { orderColumn: 'Order' };
  expect((await fit(file, options)).summary).toMatchObject({ orders: 96, days: 3 });
  expect((await fit(file, { ...options, orderNumbers: 'unique' })).summary.orders).toBe(32);
});

test('an order whose lines are shipped on two days is one, and if they are ordered so, a question', async () => {
  const hours = range(20, (i) => [24 * i + 9, 24 * i + 33]).flat();
  const file = (date) => ordersAt(hours, (i) => `K${i >> 1}`, date);
  expect(await fit(file('Ship date'))).toMatchObject({
    summary: { orders: 20 },
    notes: noteOn('several days'),
  });
  expect((await refusal(fit(file('Order date')))).field).toBe('orderNumbers');
});

test.each([[['22.15', '23.30', '0.30', '0.45']], [['221500', '233000', '3000', '4500']]])(
  'the times %j run past midnight',
  async (times) => {
    const file = csv([
      ['Order', 'Date', 'Time'],
      ...times.map((time, i) => [i, '2024-05-06', time]),
    ]);
    expect(await fit(file, { history: true })).toMatchObject({ opens: 22, closes: 25 });
  },
);

test('lines that are added later on the same date stay with their order', async () => {
  const hours = range(20, (i) => [24 * i + 8, 24 * i + 17]).flat();
  expect((await fit(ordersAt(hours, (i) => `K${i >> 1}`))).summary.orders).toBe(20);
});
