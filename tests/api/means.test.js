import { loadSolver } from 'milkrun-calculator';
import { describe, expect, test } from 'vitest';
import { meanLines, trafficAs } from '../../wasm/api/traffic.ts';
import { atRate, range, warehouse, zones } from '../scenarios.js';
import { randomScenarios } from './random-scenarios.js';
import { policies, reference, relativeError, solver } from './support.js';

test.each(reference('means'))('reference row %# agrees to 2e-11', (row) => {
  const result = solver.solve(row.scenario);
  for (const policy of policies) {
    for (const [mean, expected] of Object.entries(row[policy])) {
      expect(relativeError(result[policy][mean], expected)).toBeLessThan(2e-11);
    }
  }
});

describe("the paper's percentages between the worst and the best layout", () => {
  const layouts = [
    { kind: 'uniform' },
    zones([20, 50], [30, 30], [50, 20]),
    zones([25, 10], [15, 15], [20, 50], [15, 15], [25, 10]),
    zones([50, 20], [30, 30], [20, 50]),
  ];
  test.each([
    [15, 0.5, ['4.50', '0.714', '4.09']],
    [15, 0.95, ['0.439', '0.007', '0.405']],
    [3, 0.5, ['15.32', '1.011', '15.18']],
    [3, 0.95, ['1.417', '0.010', '1.392']],
  ])('%d lines at load %d', (mean, load, expected) => {
    const orderSize = { kind: 'shiftedPoisson', mean };
    const results = layouts.map((demand) =>
      solver.solve({ ...warehouse, load, orderSize, demand }),
    );
    const gaps = [
      results.map((result) => result.gated.sojourn),
      results.map((result) => result.exhaustive.sojourn),
      results.map((result) => result.exhaustive.delivery),
    ].map((times) => 100 * (Math.max(...times) / Math.min(...times) - 1));
    expect(gaps.map((gap, i) => gap.toFixed(expected[i].split('.')[1].length))).toEqual(expected);
  });
});

test('a team shares the orders, and lines waiting follow from Little’s law', () => {
  const result = solver.solve(atRate(3 * 38.4, { pickers: 3 }));
  expect(result.load).toBeCloseTo(0.8, 14);
  expect(result.meanLap).toBeCloseTo(3000, 9);
  expect(result.ordersPerLap).toBeCloseTo(32, 9);
  expect(result.gated.delivery).toBeCloseTo(solver.solve(warehouse).gated.delivery, 9);
  expect(result.gated.itemsWaiting).toBeCloseTo((38.4 / 3600) * 15 * result.gated.itemWait, 9);
});

describe('sweep', () => {
  const base = atRate(30);
  test.each([
    ['load', 0.3, { ordersPerHour: undefined, load: 0.3 }],
    ['ordersPerHour', 12, { ordersPerHour: 12 }],
    ['pickers', 4, { pickers: 4 }],
    ['routeTime', 90, { routeTime: 90 }],
    ['pickTime.mean', 2, { pickTime: { kind: 'exponential', mean: 2 } }],
    ['orderSize.mean', 21, { orderSize: { kind: 'shiftedPoisson', mean: 21 } }],
  ])('of %s equals solve of vary', (parameter, value, changes) => {
    expect(solver.vary(base, { parameter, value })).toEqual({ ...base, ...changes });
    expect(solver.sweep(base, { parameter, values: [value] })).toEqual([
      solver.solve({ ...base, ...changes }),
    ]);
  });

  test('can hold the work of an order', () => {
    expect(
      solver.vary(base, { parameter: 'orderSize.mean', value: 3, holdWorkPerOrder: true }),
    ).toMatchObject({
      orderSize: { mean: 3 },
      pickTime: { mean: 25 },
    });
  });

  test('is null where overloaded, and may start from an overloaded scenario', () => {
    const results = solver.sweep(atRate(96), { parameter: 'pickers', values: [1, 2, 3] });
    expect(results.map((result) => result?.load ?? null)).toEqual([null, null, 2 / 3]);
  });

  test('holds the load when the scenario gives one', () => {
    const [result] = solver.sweep(warehouse, { parameter: 'pickTime.mean', values: [10] });
    expect(result.load).toBe(0.8);
    expect(result.ordersPerHour).toBeCloseTo(19.2, 12);
  });
});

test('describe gives a histogram and an outline that each add up to 1', () => {
  const orderSize = { kind: 'geometric', mean: 300 };
  const { orderSizes, density } = solver.describe({ ...warehouse, orderSize });
  expect(orderSizes.length).toBeLessThanOrEqual(40);
  expect(orderSizes.reduce((sum, bar) => sum + bar.probability, 0)).toBeCloseTo(1, 2);
  const areas = range(5, (i) => (density[i + 1].place - density[i].place) * density[i].density);
  expect(areas.map((area) => area.toFixed(6)).map(Number)).toEqual([0.5, 0, 0.3, 0, 0.2]);
});

test('the forms of the traffic, as fields show them, are the core’s', () => {
  for (const byLoad of randomScenarios(30, 5)) {
    const team = { ...byLoad, pickers: 3 };
    const { ordersPerHour, ...description } = solver.describe(team);
    expect(relativeError(meanLines(team.orderSize), description.meanLines)).toBeLessThan(1e-14);
    expect(relativeError(trafficAs('ordersPerHour', team), ordersPerHour)).toBeLessThan(1e-14);
    const byRate = { ...team, load: undefined, ordersPerHour };
    expect(relativeError(trafficAs('load', byRate), team.load)).toBeLessThan(1e-14);
  }
});

test('what a solver has kept of other scenarios changes no result', async () => {
  const scenarios = randomScenarios(12, 6).flatMap((scenario) => [
    scenario,
    { ...scenario, orderSize: { kind: 'geometric', mean: 30 } },
  ]);
  for (const scenario of [...scenarios, ...scenarios.toReversed()]) {
    const fresh = await loadSolver();
    expect([solver.solve(scenario), solver.limits(scenario)]).toEqual([
      fresh.solve(scenario),
      fresh.limits(scenario),
    ]);
  }
});
