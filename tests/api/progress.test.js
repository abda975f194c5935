import { loadSolver } from 'milkrun-calculator';
import { expect, test } from 'vitest';
import { manyZones, range, warehouse } from '../scenarios.js';
import { solver } from './support.js';

const question = { policy: 'exhaustive', measure: 'delivery' };
const target = { ...question, within: 2700, level: 0.95 };
const scenario = { ...warehouse, demand: manyZones(12) };

test.each([
  ['sweep', { parameter: 'load', values: range(1000, (i) => i / 1000) }],
  ['iterate', { points: 100, tolerance: 1e-9 }],
  ['simulate', { policy: 'gated', orders: 100_000, seed: 1 }],
  ['distribution', { ...question, times: [5000, 30_000], levels: [0.5] }],
  ['capacity', target],
  ['bestLayout', question],
  ['simulateDay', { policy: 'exhaustive', within: 2700 }],
  ['bestRoster', { policy: 'gated', within: 2700, level: 0.95 }],
  ['tryLever', { ...target, lever: 'pickers' }],
])(
  '%s reports progress, can be stopped, and gives the same result after',
  async (method, options) => {
    const own = await loadSolver();
    const stop = new Error('Enough.');
    let calls = 0;
    const stopSoon = () => {
      if (++calls === 3) throw stop;
    };
    expect(() => own[method](scenario, { ...options, onProgress: stopSoon })).toThrow(stop);
    expect(calls).toBe(3);

    const shares = [];
    const result = own[method](scenario, { ...options, onProgress: (done) => shares.push(done) });
    expect(result).toEqual(solver[method](scenario, options));
    expect(shares.length).toBeGreaterThan(10);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.at(-1)).toBeGreaterThan(0);
    expect(shares.at(-1)).toBeLessThanOrEqual(1);
  },
);

test('a listener cannot call the solver that it watches', () => {
  const onProgress = () => solver.solve(warehouse);
  expect(() => solver.capacity(warehouse, { ...target, onProgress })).toThrow('must not call');
  expect(solver.solve(warehouse).load).toBe(0.8);
});

test('a solver keeps the work of its last two distributions, and no other solver has it', async () => {
  const isReused = (which, load) => {
    let steps = 0;
    which.distribution(
      { ...warehouse, load },
      { ...question, times: [1500], onProgress: () => steps++ },
    );
    return steps === 0;
  };
  const loads = [0.1, 0.2, 0.1, 0.3, 0.1, 0.2];
  expect(loads.map((load) => isReused(solver, load))).toEqual([
    false,
    false,
    true,
    false,
    true,
    false,
  ]);
  expect(isReused(await loadSolver(), 0.2)).toBe(false);
});
