import { expect, test } from 'vitest';
import { warehouse, zones } from '../scenarios.js';
import { measures, relativeError, solver } from './support.js';

const grid = (scenario, points, tolerance = 1e-9) =>
  solver.iterate(scenario, { points, tolerance });

test('the grid method is first order, and extrapolates to the exact means', () => {
  const exact = solver.solve(warehouse).exhaustive;
  const [coarse, middle, fine] = [300, 600, 1200].map((points) => grid(warehouse, points));
  for (const measure of measures) {
    expect(relativeError(middle[measure], exact[measure])).toBeLessThan(1.5e-3);
    expect((middle[measure] - exact[measure]) / (fine[measure] - exact[measure])).toBeCloseTo(2, 0);
    const extrapolated = (8 * fine[measure] - 6 * middle[measure] + coarse[measure]) / 3;
    expect(relativeError(extrapolated, exact[measure])).toBeLessThan(1e-6);
  }
});

test('one-line orders need no grid', () => {
  const scenario = { ...warehouse, orderSize: { kind: 'constant', mean: 1 } };
  const exact = solver.solve(scenario).exhaustive;
  expect(relativeError(grid(scenario, 2).sojourn, exact.sojourn)).toBeLessThan(1e-12);
});

test('a looser tolerance stops sooner, with a wider bound', () => {
  const [loose, tight] = [grid(warehouse, 50, 1), grid(warehouse, 50)];
  expect(loose.iterations).toBeLessThan(tight.iterations);
  expect(loose.bounds.sojourn).toBeGreaterThan(tight.bounds.sojourn);
});

test('the bound equals the paper’s formula, worked out for uniform demand', () => {
  const scenario = {
    ...warehouse,
    load: 0.5,
    orderSize: { kind: 'constant', mean: 3 },
    demand: { kind: 'uniform' },
  };
  // With ρ = ½, sup b = 1 and N = 10: ε = 3·(1 + 3)/10 + 1.5 + 1, and ζ = 2ε.
  const { bounds } = grid(scenario, 10, 1e-13);
  expect(bounds.kernel).toBeCloseTo(7.4, 9);
  expect(bounds.sojourn).toBeCloseTo((5 * 7.4 * Math.expm1(0.5)) / 0.5, 8);
});

test.each([
  [{ kind: 'beta', a: 0.5, b: 2 }, 'unbounded'],
  [zones([0.001, 1], [0.999, 1]), 'overstate'],
])('there is no bound where its assumptions fail (%#)', (demand, reason) => {
  expect(grid({ ...warehouse, demand }, 100)).toMatchObject({
    converged: true,
    bounds: null,
    noBoundReason: expect.stringContaining(reason),
  });
});

test('an iteration that reaches its work limit says so', () => {
  expect(grid({ ...warehouse, load: 0.9999 }, 1600)).toMatchObject({
    converged: false,
    iterations: 781,
  });
});
