import { expect, test } from 'vitest';
import { loadMeanSolver } from '../../wasm/api/load-means.ts';
import { atRate } from '../scenarios.js';
import { randomScenarios } from './random-scenarios.js';
import { solver } from './support.js';

const small = await loadMeanSolver();

test.each(randomScenarios(10, 4))(
  'the small module gives scenario %# the same bits',
  (scenario) => {
    const along = { parameter: 'routeTime', values: [1, 600], value: 7 };
    for (const method of Object.keys(small))
      expect(small[method](scenario, along), method).toEqual(solver[method](scenario, along));
  },
);

test.each([
  [0, 1, 1],
  [143, 3, 4],
  [0.85 * 48 * 7, 6, 7],
  [0.851 * 48 * 7, 6, 8],
])('%d orders an hour need %i pickers to keep up, and %i to be workable', (rate, ...teams) => {
  const { fewestPickers, workablePickers } = solver.describe(atRate(rate));
  expect([fewestPickers, workablePickers]).toEqual(teams);
});
