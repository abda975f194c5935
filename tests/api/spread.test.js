import { expect, test } from 'vitest';
import { range, warehouse, zones } from '../scenarios.js';
import { reference, relativeError, solver } from './support.js';

test.each(reference('spread'))('reference scenario %# agrees to 1e-6', ({ scenario, points }) => {
  const grid = solver.spread(scenario, { x: points.map((p) => p.x), y: points.map((p) => p.y) });
  points.forEach(({ value }, i) => {
    expect(Math.abs(grid[i][i] - value)).toBeLessThanOrEqual(1e-6 * value);
  });
});

const withGap = zones([0.2, 0.7], [0.3, 0], [0.5, 0.3]);

test.each([
  [warehouse, (y) => (y < 0.2 ? 2.5 : y < 0.5 ? 1 : 0.4)],
  [
    { ...warehouse, load: 0.9999, routeTime: 1, demand: withGap },
    (y) => (y < 0.2 ? 3.5 : y < 0.5 ? 0 : 0.6),
  ],
  [
    { ...warehouse, load: 0.3, routeTime: 1, demand: { kind: 'beta', a: 2, b: 3 } },
    (y) => 12 * y * (1 - y) ** 2,
  ],
])('scenario %# integrates to the lines waiting', (scenario, density) => {
  // The midpoint rule, with the jump at x = y taken as the mean of its sides, then extrapolated.
  const integral = (cells) => {
    const y = range(cells, (i) => (i + 0.5) / cells);
    const [behind, ahead] = [-1e-11, 1e-11].map((shift) =>
      solver.spread(scenario, { x: y.map((place) => place + shift), y }).flat(),
    );
    const time = (place) => scenario.load * density(place) + 1 - scenario.load;
    const total = behind.reduce((sum, f, k) => sum + time(y[k % cells]) * (f + ahead[k]), 0);
    return total / (2 * cells ** 2);
  };
  const extrapolated = (4 * integral(400) - integral(200)) / 3;
  const { itemsWaiting } = solver.solve(scenario).exhaustive;
  expect(relativeError(extrapolated, itemsWaiting)).toBeLessThan(1e-7);
});

test('the depot is both 0 and 1, and nothing waits at load 0', () => {
  const places = { x: [0, 1], y: [0, 1, 0.4] };
  const [fromZero, fromOne] = solver.spread(warehouse, places);
  expect(fromOne).toEqual(fromZero);
  expect(fromZero[1]).toBe(fromZero[0]);
  expect(solver.spread({ ...warehouse, load: 0 }, places).flat()).toEqual([0, 0, 0, 0, 0, 0]);
});
