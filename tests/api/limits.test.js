import { expect, test } from 'vitest';
import { atRate, warehouse } from '../scenarios.js';
import { randomScenarios } from './random-scenarios.js';
import { questions, relativeError, solver } from './support.js';

test.each(randomScenarios(12, 1))('the means of scenario %# run into their limits', (scenario) => {
  const { light, heavy } = solver.limits(scenario);
  const idle = 2 ** -30;
  const [empty, full] = solver.sweep(scenario, { parameter: 'load', values: [0, 1 - idle] });
  for (const { policy, measure } of questions) {
    expect(relativeError(empty[policy][measure], light[policy][measure])).toBeLessThan(1e-12);
    expect(relativeError(idle * full[policy][measure], heavy[policy][measure])).toBeLessThan(1e-7);
  }
});

test('limits do not depend on the load, and accept overload', () => {
  expect(solver.limits(atRate(500))).toEqual(solver.limits(warehouse));
});

test('with slow picks, the pick list wins from the crossover on', () => {
  const scenario = { ...warehouse, routeTime: 5 };
  const [crossover, ...others] = solver.crossovers(scenario).sojourn;
  expect(others).toEqual([]);
  expect(crossover.betterAbove).toBe('gated');
  const values = [-1e-6, 1e-6].map((step) => crossover.ordersPerHour * (1 + step));
  const gaps = solver
    .sweep(scenario, { parameter: 'ordersPerHour', values })
    .map((result) => Math.sign(result.exhaustive.sojourn - result.gated.sojourn));
  expect(gaps).toEqual([-1, 1]);
  expect(solver.crossovers(warehouse).sojourn).toEqual([]);
});
