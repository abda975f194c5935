import { inputLimits, loadSolver } from 'milkrun-calculator';
import { expect, test } from 'vitest';
import { refusal, solver } from '../api/support.js';
import { atRate, range, warehouse } from '../scenarios.js';
import { aisles, historyOf, hour, monday } from './support.js';

const day = { policy: 'gated', within: 2700 };
const history = (changes) => ({ history: { ...historyOf([0, 0.1], [9, 0.2, 0.3]), ...changes } });
const { dayLines, dayPickers, days } = inputLimits;
const oneLine = { orderSize: { kind: 'constant', mean: 1 } };

function refusedAtOnce(method, scenario, options) {
  let reports = 0;
  const error = refusal(() =>
    solver[method](scenario, { ...day, ...options, onProgress: () => reports++ }),
  );
  expect(reports).toBe(0);
  return error;
}

test.each([
  [{ policy: 'wave' }, 'invalid', 'policy', 'exhaustive, gated, batch'],
  [{ policy: 'batch' }, 'invalid', 'aisles', 'needs aisles'],
  [{ within: NaN }, 'invalid', 'within', '(got NaN)'],
  [{ carts: 12 }, 'invalid', 'carts', 'Did you mean cart?'],
  [{ setUpTime: 12 }, 'invalid', 'setUpTime', 'Did you mean setupTime?'],
  [{ setup: 12 }, 'invalid', 'setup', 'Did you mean setupTime?'],
  [{ cartSize: 12 }, 'invalid', 'cartSize', 'Did you mean cart?'],
  [{ cart: 0 }, 'invalid', 'cart', 'at least 1'],
  [{ cart: 2.5 }, 'invalid', 'cart', 'whole'],
  [{ unloadTime: -1 }, 'invalid', 'unloadTime', '(got −1 s)'],
  [{ idle: 'walk' }, 'invalid', 'idle', 'a shared list'],
  [{ idle: 'walk', dispatch: 'random', policy: 'batch', aisles }, 'invalid', 'idle', 'batch'],
  [{ aisles: { ...aisles, length: 0 } }, 'invalid', 'aisles.length', 'above 0'],
  [{ aisles: { ...aisles, count: 1001 } }, 'too-large', 'aisles.count', 'at most 1000'],
  [{ opens: 7.5 }, 'invalid', 'opens', 'whole hour'],
  [{ opens: 22, closes: 6 }, 'invalid', 'closes', 'between 23 and 46'],
  [{ profile: range(24, () => 0) }, 'invalid', 'profile', 'more than 0'],
  [{ profile: [1, 2] }, 'invalid', 'profile', '24 (got 2)'],
  [{ profile: range(24, (i) => 5 - i) }, 'invalid', 'profile.6', 'at least 0'],
  [{ days: days + 1 }, 'too-large', 'days', 'at most 3660'],
  [{ seed: 0.5 }, 'invalid', 'seed', 'whole'],
  [history({ arrivals: [], sizes: [], places: [] }), 'invalid', 'history.arrivals', 'at least 1'],
  [history({ arrivals: Float64Array.of(0, NaN) }), 'invalid', 'history.arrivals.1', 'NaN'],
  [history({ arrivals: [0, 1000 * monday] }), 'invalid', 'history.arrivals.1', 'since 1970'],
  [history({ arrivals: [0, days * 86_400 + 1] }), 'too-large', 'history.arrivals', '3660 days'],
  [history({ sizes: [1] }), 'invalid', 'history.sizes', 'number of arrivals'],
  [history({ sizes: [0, 3] }), 'invalid', 'history.sizes.0', 'at least 1'],
  [history({ sizes: [1, 1] }), 'invalid', 'history.places', 'sum of the sizes, 2 (got 3)'],
  [history({ sizes: [dayLines, 1] }), 'too-large', 'history.sizes', 'at most 6000000'],
  [history({ places: [0, 1, 1.1] }), 'invalid', 'history.places.2', 'between 0 and 1'],
  [history({ time: false }), 'invalid', 'history.time', 'history.timed'],
])('day %# is refused before any work', (options, code, field, words) => {
  for (const method of ['simulateDay', 'bestRoster']) {
    expect(refusedAtOnce(method, warehouse, { ...options, level: 0.9 })).toMatchObject({
      code,
      field,
      message: expect.stringContaining(words),
    });
  }
});

test.each([
  [warehouse, { roster: [1, 2] }, 'invalid', 'roster'],
  [warehouse, { roster: range(8, (i) => 7 - i) }, 'invalid', 'roster.7'],
  [warehouse, { roster: range(8, () => dayPickers + 1) }, 'too-large', 'roster.0'],
  [{ ...warehouse, pickers: dayPickers + 1 }, { days: 1 }, 'too-large', 'pickers'],
  [atRate((dayLines + 1) / 8, oneLine), { days: 1 }, 'too-large', 'ordersPerHour'],
  [atRate(250_000, oneLine), { days: 101 }, 'too-large', 'days'],
])('team or traffic %# is refused before any work', (scenario, options, code, field) => {
  expect(refusedAtOnce('simulateDay', scenario, options)).toMatchObject({ code, field });
});

test('a level and a speed are checked', () => {
  expect(refusedAtOnce('bestRoster', warehouse, { level: 95 }).field).toBe('level');
  expect(refusal(() => solver.routeTime({ aisles, speed: 0 })).field).toBe('speed');
});

const longHistory = () => ({
  arrivals: Float64Array.from(
    { length: dayLines / 3 },
    (_, i) => 9 * hour + (days * 86_400 * i) / (dayLines / 3 - 1),
  ),
  sizes: new Uint8Array(dayLines / 3).fill(3),
  places: Float32Array.from({ length: dayLines }, (_, i) => (i % 997) / 997),
});

test.each([
  [
    'pickers',
    { ...warehouse, pickers: dayPickers },
    () => ({ policy: 'exhaustive', days: 1 }),
    307_200,
  ],
  ['aisles', warehouse, () => ({ policy: 'batch', aisles: { ...aisles, count: 1000 } }), 30_720],
  ['drawn days', warehouse, () => ({ days }), 307.2 * days],
  [
    'lines a day',
    atRate(dayLines / 8, oneLine),
    () => ({ policy: 'exhaustive', days: 1 }),
    dayLines,
  ],
  ['drawn lines', atRate(1250, { orderSize: { kind: 'constant', mean: 200 } }), () => ({}), 1e6],
  ['a history', warehouse, () => ({ policy: 'exhaustive', history: longHistory() }), dayLines / 3],
])(
  'just inside the limit of %s, every order is delivered within 1 GB',
  async (_, scenario, options, orders) => {
    const own = await loadSolver();
    const result = own.simulateDay(scenario, { ...day, ...options() });
    const delivered = result.days.reduce((total, each) => total + each.orders, 0);
    expect(Math.abs(delivered - orders)).toBeLessThan(4 * Math.sqrt(orders));
    expect(result.delivery.mean).toBeGreaterThan(0);
    expect(own.memoryBytes()).toBeLessThan(1e9);
  },
);
