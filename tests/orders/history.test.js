import { expect, test } from 'vitest';
import { solver } from '../api/support.js';
import { range, warehouse } from '../scenarios.js';
import { csv, fit } from './files.js';
import { noteOn, refusal } from './matchers.js';

const replay = (file, options) => fit(file, { history: true, ...options });
const seconds = (text) => Date.parse(`${text}Z`) / 1000;

const file = `order,item,bin,created
b,x,A10,2024-03-05 09:30
b,y,A2,2024-03-05 09:10
a,y,A2,2024-03-04 08:00
c,z,B1,2024-03-05 10:59
c,y,a02,2024-03-05 10:59
d,w,C1,2024-03-05 10:15`;

test('a history has each order’s first moment, its lines and their places', async () => {
  const times = ['05T09:10', '04T08:00', '05T10:59', '05T10:15'];
  expect(await replay(file)).toMatchObject({
    history: {
      arrivals: Float64Array.from(times, (time) => seconds(`2024-03-${time}`)),
      sizes: Uint32Array.of(2, 1, 2, 1),
      places: Float64Array.of(3 / 8, 1 / 8, 1 / 8, 5 / 8, 1 / 8, 7 / 8),
      timed: true,
    },
    opens: 8,
    closes: 11,
    profile: range(24, (hour) => ({ 8: 0.5, 9: 0.5, 10: 1 })[hour] ?? 0),
    busiestDay: { date: '2024-03-05', orders: 3 },
    period: { from: '2024-03-04', to: '2024-03-05' },
    locations: ['A2', 'A10', 'B1', 'C1'],
  });
  expect(Object.keys(await fit(file))).not.toContain('history');
});

const skewed = (i) => Math.floor(2600 * ((i * 0.618_034) % 1) ** 2);
const large = csv([
  ['order', 'item', 'bin', 'date'],
  ...range(9000, (i) => [
    i >> 1,
    `p${skewed(i) >> 3}-${i % 2}`,
    `L${skewed(i)}`,
    `2024-03-0${4 + (i >> 12)}`,
  ]),
]);

test.each([
  {},
  { reverse: true },
  { locationColumn: null },
  { locationColumn: null, reverse: true },
])('each fitted zone holds the places of exactly its lines, with %j', async (options) => {
  const { history, demand } = await replay(large, options);
  const length = demand.zones.reduce((sum, zone) => sum + zone.length, 0);
  const zoneOfStop = demand.zones.flatMap((zone, i) => range(zone.length, () => i));
  const lines = demand.zones.map(() => 0);
  for (const place of history.places) lines[zoneOfStop[Math.floor(place * length)]]++;
  expect(lines).toEqual(demand.zones.map(({ share }) => share));
});

test('a line without a location lies where others do', async () => {
  const { history } = await replay(`${file}\ne,v,,2024-03-05 10:15`);
  expect([1 / 8, 3 / 8, 5 / 8, 7 / 8]).toContain(history.places.at(-1));
});

test('the day simulation replays it as it is', async () => {
  const { history, opens, closes, profile } = await replay(file);
  const scenario = { ...warehouse, routeTime: 100, pickTime: { kind: 'constant', mean: 10 } };
  const day = solver.simulateDay(scenario, {
    policy: 'gated',
    within: 115,
    history,
    opens,
    closes,
    profile,
  });
  expect([...day.deliveries].map(Math.round)).toEqual([120, 110, 120, 110]);
  expect(day.days.map(({ date }) => date)).toEqual(['2024-03-04', '2024-03-05']);
});

test('a night shift closes after 24, and is dated by its opening', async () => {
  const stamps = ['04 22:10', '05 05:50', '05 23:00', '06 01:00', '06 03:00'];
  const night = csv([['order', 'created'], ...stamps.map((stamp, i) => [i, `2024-03-${stamp}`])]);
  expect(await replay(night)).toMatchObject({
    opens: 22,
    closes: 30,
    busiestDay: { date: '2024-03-05', orders: 3 },
  });
});

const dated = (dates) => csv([['order', 'date'], ...dates.map((date, i) => [`k${i}`, date])]);

test('dates alone give an untimed history, and no dates none', async () => {
  const result = await replay(
    dated(['2024-03-04', '2024-03-05', '2024-03-05', 'soon', '1999-01-01']),
  );
  expect(result.history).toEqual({
    arrivals: Float64Array.from([4, 5, 5], (day) => seconds(`2024-03-0${day}T00:00`)),
    sizes: Uint32Array.of(1, 1, 1),
    workingDays: [4, 5].map((day) => seconds(`2024-03-0${day}`) / 86_400),
    timed: false,
  });
  expect(result.notes).toEqual(noteOn('The history leaves out 2 orders'));
  expect(result.opens).toBeUndefined();
  expect((await replay('order,item\na,x\nb,y')).history).toBeUndefined();
});

test.each([
  [['03/04/2024', '03/05/2024', '03/06/2024'], '2024-03-04'],
  [['04/03/2024', '05/03/2024', '06/03/2024'], '2024-03-04'],
  [['04.03.2024'], '2024-03-04'],
  [['13/03/24', '14/03/24'], '2024-03-13'],
  [['03/04/24', '03/14/24'], '2024-03-04'],
  [['03/03/2024'], '2024-03-03'],
])('%j starts on %s', async (dates, from) => {
  expect((await replay(dated(dates))).period.from).toBe(from);
});

test('dates that settle nothing are a question only for a history', async () => {
  const open = dated(['01/02/2024', '03/04/2024', '05/06/2024']);
  expect((await fit(open)).summary.days).toBe(3);
  expect((await refusal(replay(open))).field).toBe('dateOrder');
  expect((await replay(open, { dateOrder: 'month-first' })).period.to).toBe('2024-05-06');
});
