import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { policies, relativeError, solver } from '../api/support.js';
import { atRate, busyMorning, range, warehouse } from '../scenarios.js';
import { aisles, byHand, historyOf, hour, sum, waysOfWorking } from './support.js';

const place = fc.oneof(
  fc.constantFrom(0, 0.5, 1),
  fc.nat(999).map((i) => i / 999),
);
const ordersAt = (times) =>
  times.chain((all) =>
    fc.tuple(
      ...all.map((time) =>
        fc
          .array(place, { minLength: 1, maxLength: 5 })
          .map((places) => [8 * hour + time, ...places]),
      ),
    ),
  );
const manyTimes = { minLength: 1, maxLength: 150, size: 'max' };
const crowdedOrders = ordersAt(
  fc.array(
    fc.nat(60).map((i) => 120 * i),
    manyTimes,
  ),
);
const distinctOrders = ordersAt(fc.uniqueArray(fc.nat(3 * hour - 1), manyTimes));
const anyDay = fc
  .record({
    way: fc.constantFrom(...waysOfWorking),
    roster: fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 3, maxLength: 3 }),
    cart: fc.integer({ min: 1, max: 6 }),
    setupTime: fc.constantFrom(0, 25),
    unloadTime: fc.constantFrom(0, 7),
    walks: fc.boolean(),
    seed: fc.nat(),
  })
  .map(({ way, walks, ...day }) => {
    const idle = walks && way.dispatch !== 'shared' && way.policy !== 'batch' ? 'walk' : 'wait';
    return { ...way, ...day, idle, aisles, opens: 8, closes: 11, within: 600 };
  });
const holds = (orders, check) =>
  fc.assert(fc.property(orders, anyDay, check), { seed: 11, numRuns: 300 });
const varying = { ...byHand, pickTime: { kind: 'gamma', mean: 10, cv: 0.5 } };

test('every order is delivered once, and never sooner than its own picks', () => {
  holds(crowdedOrders, (orders, day) => {
    const { deliveries, days, hours, delivery } = solver.simulateDay(byHand, {
      ...day,
      history: historyOf(...orders),
    });
    orders.forEach(([, ...places], i) =>
      expect(deliveries[i]).toBeGreaterThan(10 * places.length - 1e-9),
    );
    expect([days[0].orders, sum(hours.map((each) => each.orders))]).toEqual([
      orders.length,
      orders.length,
    ]);
    expect(delivery.mean).toBeCloseTo(sum(deliveries) / orders.length, 6);
    expect(days[0].finish).toBeCloseTo(
      Math.max(...orders.map(([time], i) => time - 8 * hour + deliveries[i])),
      6,
    );
  });
});

test('no cart brings more than it holds, and some are full', () => {
  let fullCarts = 0;
  holds(crowdedOrders, (orders, day) => {
    // With picks that vary, only the orders of one cart arrive at one instant.
    const { deliveries } = solver.simulateDay(varying, { ...day, history: historyOf(...orders) });
    const carts = new Map();
    orders.forEach(([time], i) => {
      const at = (time + deliveries[i]).toFixed(7);
      carts.set(at, (carts.get(at) ?? 0) + 1);
    });
    expect(Math.max(...carts.values())).toBeLessThanOrEqual(day.cart);
    if (day.cart > 2 && [...carts.values()].includes(day.cart)) fullCarts++;
  });
  expect(fullCarts).toBeGreaterThan(30);
});

test('shuffling a history’s rows changes nothing where arrivals differ', () => {
  holds(distinctOrders, (orders, day) => {
    const rows = [...orders.keys()].sort((a, b) => (orders[b][0] % 17) - (orders[a][0] % 17));
    const run = (list) => solver.simulateDay(varying, { ...day, history: historyOf(...list) });
    const { deliveries, ...figures } = run(orders);
    expect(run(rows.map((row) => orders[row]))).toEqual({
      ...figures,
      deliveries: Float64Array.from(rows, (row) => deliveries[row]),
    });
  });
});

describe('drawn days', () => {
  const team = atRate(100, { pickers: 3 });

  test.each(['exponential', 'gamma'])(
    'one seed gives the same orders and %s picks under every policy and roster',
    (kind) => {
      // Alone on a route without length, an order takes just its picks.
      const scenario = { ...team, routeTime: 1e-9, pickTime: { kind, mean: 5, cv: 2 } };
      const runs = [
        ...waysOfWorking.slice(0, 1),
        ...waysOfWorking.slice(3, 4),
        ...waysOfWorking.slice(6, 7),
      ].map((way, i) =>
        solver.simulateDay(scenario, {
          ...way,
          aisles,
          within: 75,
          days: 5,
          cart: 1,
          roster: range(8, () => 40 + i),
        }),
      );
      for (const { days, delivery } of runs) {
        expect(days.map(({ orders, onTime }) => [orders, onTime])).toEqual(
          runs[0].days.map(({ orders, onTime }) => [orders, onTime]),
        );
        expect(relativeError(delivery.mean, runs[0].delivery.mean)).toBeLessThan(1e-9);
      }
      const reseeded = solver.simulateDay(scenario, {
        policy: 'gated',
        within: 75,
        days: 5,
        seed: 2,
      });
      expect(reseeded.days.map(({ orders }) => orders)).not.toEqual(
        runs[0].days.map(({ orders }) => orders),
      );
    },
  );

  test('follow the profile, whose weight outside the opening hours waits for the opening', () => {
    const profile = busyMorning.with(3, 4).with(20, 4);
    const { hours } = solver.simulateDay(team, { policy: 'gated', within: 60, days: 400, profile });
    [11, 5, 5, 4, 2, 2, 2, 1].forEach((weight, i) => {
      const expected = (800 * weight) / 32;
      expect(Math.abs(hours[i].orders - expected)).toBeLessThan(4 * Math.sqrt(expected / 400));
    });
  });

  test.each(policies.flatMap((policy) => [1, 4].map((pickers) => [policy, pickers])))(
    'with nothing added, %s with %d pickers is the exact model',
    (policy, pickers) => {
      const scenario = atRate(2000 * pickers, {
        pickers,
        routeTime: 4,
        pickTime: { kind: 'exponential', mean: 0.3 },
        orderSize: { kind: 'geometric', mean: 3 },
      });
      const levels = [0.3, 0.9];
      const { quantiles, error } = solver.distribution(scenario, {
        policy,
        measure: 'delivery',
        levels,
      });
      quantiles.forEach((within, i) => {
        const { onTime, delivery } = solver.simulateDay(scenario, {
          policy,
          within,
          dispatch: 'random',
          idle: 'walk',
          days: 40,
        });
        expect(delivery.halfWidth / delivery.mean).toBeLessThan(0.01);
        expect(Math.abs(delivery.mean - solver.solve(scenario)[policy].delivery)).toBeLessThan(
          2 * delivery.halfWidth,
        );
        expect(Math.abs(onTime.mean - levels[i])).toBeLessThan(2 * onTime.halfWidth + error);
      });
    },
  );

  test.each([10, 40])(
    'intervals from %d days cover the long-run figures about 19 times in 20',
    (days) => {
      const scenario = atRate(40, {
        pickers: 2,
        orderSize: { kind: 'geometric', mean: 4 },
        pickTime: { kind: 'exponential', mean: 15 },
      });
      const run = (count, seed) =>
        solver.simulateDay(scenario, { policy: 'gated', within: 1200, cart: 8, days: count, seed });
      const long = range(5, (i) => run(3660, -1 - i));
      const runs = range(600, (seed) => run(days, seed));
      for (const figure of ['onTime', 'delivery']) {
        const truth = sum(long.map((each) => each[figure].mean)) / long.length;
        const covering = runs.filter(
          (each) => Math.abs(each[figure].mean - truth) <= each[figure].halfWidth,
        );
        // Three standard deviations of a share of 0.95 in 600 runs.
        expect(Math.abs(covering.length / 600 - 0.95)).toBeLessThan(0.027);
      }
    },
  );

  test.each(policies)(
    'under overload, %s ends late, at just the pace that full carts allow',
    (policy) => {
      const scenario = atRate(3000, {
        pickers: 4,
        pickTime: { kind: 'constant', mean: 5 },
        orderSize: { kind: 'constant', mean: 3 },
      });
      const { days, overruns, warnings, hours } = solver.simulateDay(scenario, {
        policy,
        within: 2700,
        days: 3,
        cart: 12,
        setupTime: 60,
        unloadTime: 10,
      });
      const fastest = (4 * 12) / (60 + 600 + 12 * (10 + 3 * 5));
      for (const { orders, finish } of days) {
        // The last cart is delivered before it is unloaded.
        expect(orders / (finish + 120)).toBeLessThanOrEqual(fastest);
        expect(orders / finish).toBeGreaterThan(0.99 * fastest);
      }
      expect([overruns, hours[7].busy]).toEqual([3, expect.closeTo(1, 9)]);
      expect(warnings).toEqual([expect.stringContaining('past the next opening on 3 of 3 days')]);
    },
  );

  test.each([
    ['no orders', { load: 0 }],
    ['a route without length', { routeTime: 1e-12 }],
    ['the longest route', { routeTime: 1e12 }],
    ['the shortest picks', atRate(100, { pickTime: { kind: 'gamma', mean: 1e-12, cv: 10 } })],
    ['the longest picks', atRate(100, { pickTime: { kind: 'exponential', mean: 1e12 } })],
  ])('with %s, every figure is finite and not negative', (_, changes) => {
    const walking = { policy: 'exhaustive', dispatch: 'inTurn', idle: 'walk' };
    for (const way of [...waysOfWorking, walking]) {
      const result = solver.simulateDay(
        { ...warehouse, ...changes },
        { ...way, aisles, within: 60, days: 2 },
      );
      JSON.stringify(result, (key, value) => {
        if (typeof value === 'number') expect(value >= 0 && value < Infinity, key).toBe(true);
        return value;
      });
    }
  });
});
