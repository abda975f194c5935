import fc from 'fast-check';
import { expect, test } from 'vitest';
import { manyZones, range, warehouse } from '../scenarios.js';
import { policies, questions, solver } from './support.js';

const law = (kinds, fields = {}) => fc.record({ kind: fc.constantFrom(...kinds), ...fields });

/** Evenly spread over the orders of magnitude, and often on an end. */
const magnitude = (min, max) =>
  fc.oneof(
    fc.constantFrom(min, max),
    fc.nat(999).map((i) => Math.min(max, min * (max / min) ** (i / 1000))),
  );
const weight = fc.oneof(fc.constant(0), magnitude(1e-150, 1e150), magnitude(0.1, 10));
const weights = (minLength) =>
  fc.array(weight, { minLength, maxLength: 8 }).filter((all) => all.some((w) => w > 0));
const time = fc.oneof(magnitude(1e-12, 1e12), magnitude(1, 1000));
const lines = magnitude(1, 2000);

const anyScenario = fc.record({
  version: fc.constant(1),
  load: fc.constantFrom(0, 1e-300, 1e-9, 0.3, 0.8, 0.9999, 1 - 1e-12),
  pickers: magnitude(1, 100_000).map(Math.round),
  routeTime: time,
  pickTime: fc.oneof(
    law(['constant', 'exponential'], { mean: time }),
    law(['gamma'], { mean: time, cv: fc.oneof(fc.constant(0), magnitude(1e-9, 10)) }),
  ),
  orderSize: fc.oneof(
    law(['constant'], { mean: lines.map(Math.round) }),
    law(['shiftedPoisson', 'geometric'], { mean: lines }),
    weights(1).map((all) => ({
      kind: 'table',
      sizes: all.map((_, i) => [2000, 1, 2, 40][i % 4]),
      weights: all,
    })),
  ),
  demand: fc.oneof(
    weights(1).chain((shares) =>
      fc
        .tuple(
          ...shares.map((share) =>
            fc.record({ share: fc.constant(share), length: weight.filter(Boolean) }),
          ),
        )
        .map((zones) => ({ kind: 'zones', zones })),
    ),
    law(['beta'], { a: magnitude(0.5, 200), b: magnitude(0.5, 200) }),
    law(['profile'], { heights: weights(2) }),
  ),
});

const holds = (numRuns, seed, check) =>
  fc.assert(fc.property(anyScenario, check), { numRuns, seed, endOnFailure: true });

function expectFinite(value) {
  if (typeof value === 'number') expect(value >= 0 && value < Infinity, String(value)).toBe(true);
  else if (typeof value === 'object' && value) Object.values(value).forEach(expectFinite);
}

const rounding = 1 + 1e-9;

test('means are finite, delivery ≥ sojourn > 0, and times rise with the load', () => {
  holds(250, 10, (scenario) => {
    const values = [0, 1e-9, 0.2, 0.5, 0.9, 0.9999, 1 - 1e-12];
    const results = solver.sweep(scenario, { parameter: 'load', values });
    expectFinite([results, solver.describe(scenario)]);
    for (const policy of policies) {
      results.forEach(({ [policy]: means }, i) => {
        expect(means.sojourn).toBeGreaterThan(0);
        expect(means.delivery * rounding).toBeGreaterThanOrEqual(means.sojourn);
        for (const mean of i > 0 ? ['sojourn', 'delivery', 'itemWait'] : []) {
          expect(means[mean] * rounding).toBeGreaterThanOrEqual(results[i - 1][policy][mean]);
        }
      });
    }
  });
});

test('limits, the spread, the grid method and the best layout are finite', () => {
  holds(50, 11, (scenario) => {
    const places = [0.01, 0.37, 0.99];
    expectFinite([solver.limits(scenario), solver.crossovers(scenario)]);
    expectFinite(solver.spread(scenario, { x: places, y: [0, ...places] }));
    expectFinite(solver.iterate(scenario, { points: 8, tolerance: 1e-3 }));
    if (scenario.demand.kind === 'zones') expectFinite(solver.bestLayout(scenario, questions[1]));
  });
});

test('a median is positive, obeys Markov’s inequality, and has the stated accuracy', () => {
  let run = 0;
  holds(16, 12, (scenario) => {
    const { policy, measure } = questions[run++ % 4];
    const { quantiles, error } = solver.distribution(scenario, { policy, measure, levels: [0.5] });
    expect(quantiles[0]).toBeGreaterThan(0);
    expect(quantiles[0]).toBeLessThanOrEqual(2 * solver.solve(scenario)[policy][measure]);
    const { kind, cv = kind === 'constant' ? 0 : 1 } = scenario.pickTime;
    const areNearlyConstant = cv < 0.01;
    expect(error).toBeLessThan(
      areNearlyConstant ? 1e-3 : { gated: 1e-6, exhaustive: 1e-4 }[policy],
    );
  });
});

// refusals.test.js tries each of these just outside.
const places = range(500, (i) => i / 500);
const question = { policy: 'gated', measure: 'delivery' };
const largest = {
  ...warehouse,
  orderSize: { kind: 'table', sizes: range(2000, (i) => i + 1), weights: range(2000, () => 1) },
};

test.each([
  ['2,000 zones and sizes', () => solver.solve({ ...largest, demand: manyZones(2000) })],
  [
    '2,000 heights',
    () =>
      solver.solve({ ...largest, demand: { kind: 'profile', heights: range(2000, (i) => i % 7) } }),
  ],
  [
    '10,000 sweep values',
    () =>
      solver
        .sweep(warehouse, { parameter: 'load', values: range(10_000, (i) => i / 10_000) })
        .at(-1),
  ],
  ['500 × 500 places', () => solver.spread(warehouse, { x: places, y: places })[499]],
  [
    '10,000 times',
    () => solver.distribution(warehouse, { ...question, times: range(10_000, (i) => i) }).error,
  ],
  [
    '1,000 levels',
    () =>
      solver.distribution(warehouse, {
        ...question,
        levels: range(1000, (i) => 0.9999 - i / 1001),
      }),
  ],
  [
    '200,000 traced lines',
    () => solver.trace(warehouse, { policy: 'gated', orders: 13_333, seed: 1 }).orders.at(-1),
  ],
  [
    '1,600 grid points',
    () => solver.iterate({ ...warehouse, load: 0.3 }, { points: 1600, tolerance: 1e-3 }),
  ],
])('just inside the limit of %s, it answers within 128 MB', (_, action) => {
  expectFinite(action());
  expect(solver.memoryBytes()).toBeLessThan(128e6);
});
