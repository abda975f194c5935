import { describe, expect, test } from 'vitest';
import { solver } from '../api/support.js';
import { atRate, busyMorning, madeUpHistory, range } from '../scenarios.js';
import { aisles, byHand, historyOf, hour, sum } from './support.js';

const level = 0.95;
const scenario = atRate(100, {
  pickTime: { kind: 'exponential', mean: 15 },
  orderSize: { kind: 'shiftedPoisson', mean: 2.4 },
});
const dropped = (roster) =>
  roster.flatMap((pickers, i) => (pickers > 1 ? [roster.with(i, pickers - 1)] : []));

describe.each(['exhaustive', 'gated', 'batch'])('%s', (policy) => {
  test('on drawn days, no hour can go, and new days keep the promise', () => {
    const day = { policy, aisles, within: 1800, cart: 8, profile: busyMorning, days: 60 };
    const { roster, pickers, onTime, staffHours } = solver.bestRoster(scenario, {
      ...day,
      level,
      roster: [99],
    });
    const run = (changes) => solver.simulateDay(scenario, { ...day, ...changes });
    const keeps = (each) =>
      solver.judgeDay(scenario, { ...day, level, roster: each }).verdict === 'kept';
    expect([roster, range(8, () => pickers)].map(keeps)).toEqual([true, true]);
    expect(dropped(roster).filter(keeps)).toEqual([]);
    expect(range(pickers - 1, (i) => range(8, () => i + 1)).filter(keeps)).toEqual([]);
    expect(sum(roster)).toBeLessThan(0.8 * 8 * pickers);

    const long = run({ roster, days: 2000, seed: 77 });
    expect(long.onTime.mean).toBeGreaterThanOrEqual(level);
    expect(Math.abs(onTime.mean - long.onTime.mean)).toBeLessThan(2 * onTime.halfWidth);
    expect(staffHours).toBeCloseTo(long.staffHours, 0);
  });

  test('on a history, it has as few hours as the best of all rosters', () => {
    const history = madeUpHistory(3, 600);
    const day = { policy, aisles, within: 2400, cart: 10, opens: 12, closes: 16, history };
    const steady = { ...scenario, pickTime: { kind: 'constant', mean: 15 } };
    const { roster, onTime } = solver.bestRoster(steady, { ...day, level: 0.8 });
    const share = (each) => solver.simulateDay(steady, { ...day, roster: each }).onTime.mean;
    expect(onTime.mean).toBe(share(roster));
    expect(onTime.mean).toBeGreaterThanOrEqual(0.8);
    // Every way to spread one hour less.
    const spreads = (hours, left) =>
      hours === 1
        ? [[left]]
        : range(left - hours + 1, (i) =>
            spreads(hours - 1, left - i - 1).map((rest) => [i + 1, ...rest]),
          ).flat();
    expect(spreads(4, sum(roster) - 1).filter((each) => share(each) >= 0.8)).toEqual([]);
  });
});

test('it finds the smallest team, also where one more picker would break the promise', () => {
  const steady = { ...scenario, pickTime: { kind: 'constant', mean: 15 } };
  let dips = 0;
  for (let orders = 100; orders < 700; orders += 10) {
    const day = { policy: 'exhaustive', within: 1500, history: madeUpHistory(1, orders) };
    const shares = range(
      30,
      (i) => solver.simulateDay({ ...steady, pickers: i + 1 }, day).onTime.mean,
    );
    const peak = shares.find((share, i) => share > shares[i + 1] && share < 1);
    if (!peak) continue;
    dips++;
    expect(solver.bestRoster(steady, { ...day, level: peak }).pickers).toBe(
      1 + shares.findIndex((share) => share >= peak),
    );
  }
  expect(dips).toBeGreaterThan(3);
});

test('where no team will do, it says what is possible', () => {
  const orders = range(10, (i) => [9 * hour + i, ...range(i + 1, () => 0.5)]);
  const day = { policy: 'gated', within: 190, setupTime: 10, history: historyOf(...orders) };
  expect(solver.bestRoster(byHand, { ...day, level: 0.81 })).toEqual({
    roster: null,
    onTime: null,
    staffHours: null,
    pickers: null,
    bestPossible: 0.8,
  });
  expect(solver.bestRoster(byHand, { ...day, level: 0.8 })).toMatchObject({
    pickers: 8,
    roster: [1, 8, 1, 1, 1, 1, 1, 1],
  });
});

test('on sight, it finds a team that does better than picking every order alone', () => {
  const late = atRate(900, {
    routeTime: 100,
    pickTime: { kind: 'constant', mean: 1 },
    orderSize: { kind: 'constant', mean: 1 },
    demand: { kind: 'uniform' },
  });
  const day = { policy: 'exhaustive', within: 95, level: 0.5, days: 30 };
  const { pickers, bestPossible } = solver.bestRoster(late, day);
  expect(bestPossible).toBe(0);
  expect(solver.judgeDay({ ...late, pickers }, day).verdict).toBe('kept');
  expect(solver.judgeDay({ ...late, pickers: 500 }, day).verdict).toBe('missed');
});

test('it stops at the limit of pickers', () => {
  const advice = (count) =>
    solver.bestRoster(byHand, {
      policy: 'gated',
      within: 110,
      cart: 1,
      closes: 9,
      level: 0.9999,
      history: historyOf(...range(count, () => [8 * hour, 0.5])),
    });
  expect(advice(1000)).toMatchObject({ roster: [1000], pickers: 1000 });
  expect(advice(1001)).toMatchObject({ roster: null, bestPossible: 1 });
});

test('without orders, one picker will do', () => {
  expect(solver.bestRoster(atRate(0), { policy: 'gated', within: 1, level })).toMatchObject({
    pickers: 1,
    staffHours: 8,
    bestPossible: 1,
  });
});

test('a roster from a single drawn day is still checked on many', () => {
  for (let seed = 30; seed < 50; seed++) {
    const day = { policy: 'gated', within: 900, cart: 6, closes: 12, days: 1, seed };
    const few = { ...scenario, ordersPerHour: 20 };
    const { roster } = solver.bestRoster(few, { ...day, level });
    expect(solver.simulateDay(few, { ...day, roster, days: 1000 }).onTime.mean).toBeGreaterThan(
      level - 0.01,
    );
  }
});
