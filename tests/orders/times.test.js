// Every part of a time is read, is a zone, or gets a question. UTC is not the clock on the wall.
import { describe, expect, test } from 'vitest';
import { range } from '../scenarios.js';
import { csv, fit } from './files.js';
import { noteOn, refusal } from './matchers.js';

const table = (header, rows) =>
  csv([['Order', ...header], ...rows.map((row, i) => [`K${i}`, ...row])]);
const inStamps = (times) =>
  table(
    ['Created'],
    times.map((time) => [`2024-05-13 ${time}`]),
  );
const inColumn = (times) =>
  table(
    ['Date', 'Time'],
    times.map((time) => ['2024-05-13', time]),
  );
const moments = async (file, options) => {
  const { history } = await fit(file, { history: true, ...options });
  return Array.from(history.arrivals, (seconds) =>
    new Date(1000 * seconds).toISOString().slice(5, 16),
  );
};
const clocks = async (file, options) => (await moments(file, options)).map((text) => text.slice(6));

describe.each([
  ['in a stamp', inStamps],
  ['in a column of its own', inColumn],
])('a time %s', (_, fileOf) => {
  test.each([
    [['7:5', '16:50', '0:0']],
    [['7:05a', '4:50p', '12:00a']],
    [['7:05 fm', '4:50 em', '12:00 fm']],
    [['ÖÖ 7:05', 'ÖS 4:50', 'ÖÖ 12:00']],
    [['7.05 ap.', '4.50 ip.', '12.00 ap.']],
    [['7:05 AM', '16:50 PM', '12 AM']],
    [['7:05 xq', '16:50 xq', '0:00 xq']],
  ])('%j', async (times) => {
    expect(await clocks(fileOf(times))).toEqual(['07:05', '16:50', '00:00']);
  });

  test('with unknown words is a question, with the likely afternoon first', async () => {
    const file = fileOf(['9:05 qa', '4:50 qb', '12:10 qb']);
    const { field, message, choices } = await refusal(fit(file));
    expect(message).toContain('9:05 qa');
    expect(await clocks(file, { [field]: choices[0].value })).toEqual(['09:05', '16:50', '12:10']);
    expect(await clocks(file, { [field]: null })).toEqual(['09:05', '04:50', '12:10']);
  });

  test('that no clock shows is a question, or in one row of many a note', async () => {
    const times = (good) => [...range(good, (i) => `9:${10 + (i % 50)}`), '25:70'];
    expect((await refusal(fit(fileOf(times(9))))).message).toContain('25:70');
    expect((await fit(fileOf(times(99)))).notes).toEqual(noteOn('cannot be read in 1 row'));
  });
});

test('beside 14:05, “Sa” is a Saturday', async () => {
  expect(await clocks(inStamps(['Sa 12:30', 'Sa 14:05']))).toEqual(['12:30', '14:05']);
});

test('the half of the day may follow in a column of its own', async () => {
  const file = table(
    ['Date', 'Time', ''],
    [
      ['2024-05-13', '9:05', 'fm'],
      ['2024-05-13', '4:50', 'em'],
    ],
  );
  expect(await clocks(file)).toEqual(['09:05', '16:50']);
});

test('of two dates with names alike, the one that is always first is the arrival', async () => {
  const rows = range(4, (i) => [`2024-05-${20 + i}`, `2024-05-${13 + i}`]);
  expect((await fit(table(['Service date', 'Paid date'], rows))).columns.date).toBe('Paid date');
  const signedUp = rows
    .map(([date], i) => [date, `201${i}-01-15`])
    .with(0, ['2024-05-21', '2010-01-15']);
  expect((await refusal(fit(table(['Service date', 'Joined date'], signedUp)))).field).toBe(
    'dateColumn',
  );
});

describe('UTC', () => {
  // Los Angeles put its clocks forward on 10 March 2024, at 10:00 UTC.
  const utc = [
    '2024-03-09 16:00',
    '2024-03-10 01:30',
    '2024-03-10 09:59',
    '2024-03-10 10:00',
    '2024-03-11 15:00',
  ];
  const local = ['03-09T08:00', '03-09T17:30', '03-10T01:59', '03-10T03:00', '03-11T08:00'];
  const timeZone = 'America/Los_Angeles';

  test.each([
    [
      'the header',
      table(
        ['Order date (UTC)'],
        utc.map((stamp) => [stamp]),
      ),
    ],
    [
      'a database’s name',
      table(
        ['date_created_gmt'],
        utc.map((stamp) => [stamp]),
      ),
    ],
    [
      'the stamps',
      table(
        ['Created'],
        utc.map((stamp) => [`${stamp}Z`]),
      ),
    ],
    [
      'Unix times',
      table(
        ['Created'],
        utc.map((stamp) => [Date.parse(`${stamp}Z`) / 1000]),
      ),
    ],
    [
      'the time’s header',
      table(
        ['Date', 'Time UTC'],
        utc.map((stamp) => stamp.split(' ')),
      ),
    ],
    [
      'a column of zones',
      table(
        ['Date', 'Zone of time'],
        utc.map((stamp) => [stamp, 'GMT']),
      ),
    ],
    [
      'the system',
      table(
        ['created_at', 'increment_id'],
        utc.map((stamp, i) => [stamp, `M${i}`]),
      ),
    ],
  ])('by %s is noted, and moved with daylight saving', async (_, file) => {
    expect(await fit(file)).toMatchObject({ isUtc: true, notes: noteOn('were not moved') });
    expect(await moments(file, { timeZone })).toEqual(local);
    expect((await fit(file, { timeZone })).notes).not.toEqual(noteOn('were not moved'));
  });

  test.each([
    [
      'an offset in the header',
      table(
        ['Date (GMT+2)'],
        utc.map((stamp) => [stamp]),
      ),
    ],
    [
      'London’s summer',
      table(
        ['Created'],
        utc.map((stamp, i) => [`${stamp}+0${i % 2}:00`]),
      ),
    ],
    [
      'dates alone',
      table(
        ['Date (UTC)'],
        utc.map((stamp) => [stamp.slice(0, 10)]),
      ),
    ],
  ])('is not in a file with %s', async (_, file) => {
    expect((await fit(file)).isUtc).toBeUndefined();
  });

  test('neither padded dates nor local stamps are moved', async () => {
    const padded = table(['Created'], [['2024-03-09T00:00Z'], ['2024-03-10T00:00Z']]);
    expect(await moments(padded, { timeZone })).toEqual(['03-09T00:00', '03-10T00:00']);
    expect(await clocks(inStamps(['9:00+02:00', '10:00+02:00']), { timeZone })).toEqual([
      '09:00',
      '10:00',
    ]);
  });

  test('gives way to the same moment in local time, under any name', async () => {
    const rows = utc.map((stamp, i) => [`${stamp}Z`, `2024-${local[i]}`, `2024-04-0${i + 1}`]);
    const { columns, isUtc } = await fit(table(['Order date', 'Wall', 'Ship date'], rows));
    expect([columns.date, isUtc]).toEqual(['Wall', undefined]);
  });

  test('an unknown zone is refused by name', async () => {
    expect(await refusal(fit(inStamps(['9:00']), { timeZone: 'Mars/Base' }))).toMatchObject({
      field: 'timeZone',
      message: expect.stringContaining('Mars/Base'),
    });
  });
});
