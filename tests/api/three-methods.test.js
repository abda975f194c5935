import { expect, test } from 'vitest';
import { randomScenarios } from './random-scenarios.js';
import { measures, policies, relativeError, solver } from './support.js';

const scenarios = randomScenarios(40, 2);

test.each(scenarios)('the simulator agrees with the exact means in scenario %#', (scenario) => {
  const exact = solver.solve(scenario);
  for (const policy of policies) {
    const simulated = solver.simulate(scenario, { policy, orders: 300_000, seed: 3 });
    for (const [mean, value] of Object.entries(exact[policy])) {
      // Two half-widths are 4.2 standard errors.
      expect(Math.abs(simulated[mean].mean - value)).toBeLessThan(2 * simulated[mean].halfWidth);
    }
  }
});

test.each(scenarios)('the grid method agrees in scenario %#', (scenario) => {
  const exact = solver.solve(scenario).exhaustive;
  const grid = solver.iterate(scenario, { points: 600, tolerance: 1e-6 });
  expect(grid.converged).toBe(true);
  for (const measure of measures) {
    expect(relativeError(grid[measure], exact[measure])).toBeLessThan(0.02);
  }
});
