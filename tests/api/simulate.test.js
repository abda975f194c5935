import { describe, expect, test } from 'vitest';
import { range, warehouse, zones } from '../scenarios.js';
import { policies, solver } from './support.js';

const run = (scenario, policy, orders, seed = 1) =>
  solver.simulate(scenario, { policy, orders, seed });
const means = ['sojourn', 'delivery', 'itemWait'];

test('a seed fixes the result', () => {
  expect(run(warehouse, 'gated', 2000)).toEqual(run(warehouse, 'gated', 2000));
  expect(run(warehouse, 'gated', 2000, 2).sojourn).not.toEqual(
    run(warehouse, 'gated', 2000).sojourn,
  );
});

describe.each(policies)('%s', (policy) => {
  test.each([
    { ...warehouse, load: 0.6, orderSize: { kind: 'shiftedPoisson', mean: 3 } },
    {
      ...warehouse,
      load: 0.7,
      routeTime: 5,
      orderSize: { kind: 'geometric', mean: 3 },
      pickTime: { kind: 'gamma', mean: 5, cv: 2 },
    },
  ])('intervals cover about 95 %% of the time, at the advised length (%#)', (scenario) => {
    const exact = solver.solve(scenario)[policy];
    const orders = run(scenario, policy, 20).ordersAdvised;
    const runs = range(400, (seed) => run(scenario, policy, orders, seed));
    expect(runs[0].tooShort).toBe(false);
    for (const mean of means) {
      const covering = runs.filter(
        (it) => Math.abs(it[mean].mean - exact[mean]) <= it[mean].halfWidth,
      );
      // Three standard deviations of a share of 0.95 in 400 runs.
      expect(Math.abs(covering.length / 400 - 0.95)).toBeLessThan(0.033);
    }
  });

  test.each([
    ['load 0', { load: 0 }],
    ['millions of empty laps between orders', { load: 1e-8 }],
    ['a zone without length', { routeTime: 10, demand: zones([1, 1], [1e-200, 3], [1, 0]) }],
    ['a route without length', { load: 0.5, routeTime: 1e-9 }],
    ['2,000-line orders', { load: 0.3, orderSize: { kind: 'constant', mean: 2000 } }],
  ])('agrees with the exact means for %s', (_, changes) => {
    const scenario = { ...warehouse, ...changes };
    const exact = solver.solve(scenario)[policy];
    const simulated = run(scenario, policy, Math.round(6e6 / scenario.orderSize.mean));
    for (const mean of means) {
      expect(Math.abs(simulated[mean].mean - exact[mean])).toBeLessThan(
        2 * simulated[mean].halfWidth,
      );
    }
  });
});

test('a run that is too short for its load says so', () => {
  expect(run({ ...warehouse, load: 0.99 }, 'exhaustive', 100_000).tooShort).toBe(true);
});

test('memory does not grow with the length of the run', () => {
  const before = solver.memoryBytes();
  run(warehouse, 'exhaustive', 2_000_000);
  expect(solver.memoryBytes()).toBe(before);
});

describe('trace', () => {
  const traces = policies.map((policy) =>
    solver.trace(warehouse, { policy, orders: 200, seed: 5 }),
  );

  test('has the same orders under both policies', () => {
    const [onSight, listed] = traces;
    onSight.orders.forEach((order, i) =>
      expect(order.arrival).toBeCloseTo(listed.orders[i].arrival, 7),
    );
    const places = ({ lines }) => lines.map(({ order, place }) => `${order} ${place}`).sort();
    expect(places(onSight)).toEqual(places(listed));
  });

  test.each([0.8, 0.001])(
    'at load %d, each pick lies its walk and picks past a depot passage',
    (load) => {
      for (const policy of policies) {
        const { orders, lines, depotPassages } = solver.trace(
          { ...warehouse, load },
          { policy, orders: 50, seed: 2 },
        );
        for (const { place, pickStart } of lines) {
          const start = depotPassages.findLast((time) => time <= pickStart);
          const picks = lines.filter(
            (line) => line.pickStart > start && line.pickStart < pickStart,
          );
          const picking = picks.reduce((sum, line) => sum + line.pickEnd - line.pickStart, 0);
          expect(pickStart - start).toBeCloseTo(place * warehouse.routeTime + picking, 5);
        }
        for (const { lastPick, delivery } of orders)
          expect(depotPassages.find((time) => time > lastPick)).toBeCloseTo(delivery, 5);
      }
    },
  );

  test.each(traces)(
    'has a picker who walks at constant speed between picks (%#)',
    ({ orders, lines }) => {
      let picking = 0;
      for (const { order, place, pickStart, pickEnd } of lines) {
        expect(((pickStart - picking) / warehouse.routeTime) % 1).toBeCloseTo(place, 9);
        expect(pickStart).toBeGreaterThan(orders[order].arrival);
        expect(pickEnd).toBeLessThan(orders[order].delivery);
        picking += pickEnd - pickStart;
      }
    },
  );
});
