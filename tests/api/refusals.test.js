import { expect, test } from 'vitest';
import { atRate, manyZones, range, warehouse, zones } from '../scenarios.js';
import { refusal, solver } from './support.js';

const question = { policy: 'gated', measure: 'delivery' };
const table = (sizes, weights) => ({ orderSize: { kind: 'table', sizes, weights } });

test.each([
  [{ version: 2 }, 'invalid', 'version', 'must be 1 (got 2)'],
  [{ routeTime: undefined }, 'invalid', 'routeTime', 'is missing'],
  [{ routeTime: '600' }, 'invalid', 'routeTime', 'must be a number (got "600")'],
  [{ routeTime: NaN }, 'invalid', 'routeTime', '(got NaN)'],
  [{ routeTime: Infinity }, 'invalid', 'routeTime', 'finite'],
  [{ routeTime: 0 }, 'invalid', 'routeTime', 'must be above 0 (got 0 s)'],
  [{ routeTime: 2e12 }, 'too-large', 'routeTime', 'at most'],
  [{ load: -0.1 }, 'invalid', 'load', '(got −0.1)'],
  [{ load: null }, 'invalid', 'load', '(got null)'],
  [{ load: 1 }, 'overloaded', 'load', 'below 1'],
  [{ load: undefined }, 'invalid', 'load', 'neither'],
  [{ ordersPerHour: 10 }, 'invalid', 'load', 'both'],
  [atRate(100), 'overloaded', 'ordersPerHour', 'below 48 for this team, or it needs 3 pickers'],
  [{ pickers: 1.5 }, 'invalid', 'pickers', 'whole number'],
  [{ pickers: 0 }, 'invalid', 'pickers', 'at least 1'],
  [{ pickers: 1e300 }, 'too-large', 'pickers', 'at most 100000'],
  [{ pickTime: 5 }, 'invalid', 'pickTime', 'an object'],
  [{ pickTime: { kind: 'normal', mean: 5 } }, 'invalid', 'pickTime.kind', 'constant, exponential'],
  [{ pickTime: { kind: 'gamma', mean: 5 } }, 'invalid', 'pickTime.cv', 'missing'],
  [{ pickTime: { kind: 'gamma', mean: 5, cv: 10.1 } }, 'too-large', 'pickTime.cv', 'at most 10'],
  [{ orderSize: { kind: 'constant', mean: 2.5 } }, 'invalid', 'orderSize.mean', 'whole'],
  [{ orderSize: { kind: 'geometric', mean: 0.9 } }, 'invalid', 'orderSize.mean', 'at least 1'],
  [{ orderSize: { kind: 'geometric', mean: 2001 } }, 'too-large', 'orderSize.mean', '2000'],
  [table([], []), 'invalid', 'orderSize.sizes', 'at least 1'],
  [table([1, 2], [1]), 'invalid', 'orderSize.weights', 'equal the number of sizes'],
  [table([1, 0], [1, 1]), 'invalid', 'orderSize.sizes.1', 'Order size 2'],
  [table([1, 2], [0, 0]), 'invalid', 'orderSize.weights', 'more than 0'],
  [{ demand: zones([1, 1], [1, -1]) }, 'invalid', 'demand.zones.1.share', 'zone 2'],
  [{ demand: zones([1, 0]) }, 'invalid', 'demand.zones', 'more than 0'],
  [{ demand: manyZones(2001) }, 'too-large', 'demand.zones', '(got 2001)'],
  [{ demand: { kind: 'beta', a: 0.4, b: 1 } }, 'invalid', 'demand.a', 'at least 0.5'],
  [{ demand: { kind: 'beta', a: 1, b: 201 } }, 'too-large', 'demand.b', 'at most 200'],
  [{ demand: { kind: 'profile', heights: [1] } }, 'invalid', 'demand.heights', 'at least 2'],
])('scenario %# is refused', (changes, code, field, words) => {
  const error = refusal(() => solver.solve({ ...warehouse, ...changes }));
  expect(error).toMatchObject({ code, field, message: expect.stringContaining(words) });
});

test.each([null, undefined, 'warehouse', 7])('%s is no scenario', (input) => {
  expect(refusal(() => solver.solve(input))).toMatchObject({ code: 'invalid', field: 'scenario' });
});

test.each([
  ['sweep', undefined, 'invalid', 'options'],
  ['sweep', { parameter: 'speed', values: [1] }, 'invalid', 'parameter'],
  ['sweep', { parameter: 'load', values: 0.5 }, 'invalid', 'values'],
  ['sweep', { parameter: 'load', values: [0.5, NaN] }, 'invalid', 'values.1'],
  ['sweep', { parameter: 'routeTime', values: [-1] }, 'invalid', 'routeTime'],
  ['sweep', { parameter: 'load', values: range(10_001, () => 0.5) }, 'too-large', 'values'],
  ['spread', { x: [0.5, 1.1], y: [0] }, 'invalid', 'x.1'],
  ['spread', { x: [0], y: range(501, () => 0) }, 'too-large', 'y'],
  ['iterate', { points: 1601, tolerance: 1 }, 'too-large', 'points'],
  ['iterate', { points: 10.5, tolerance: 1 }, 'invalid', 'points'],
  ['iterate', { points: 10, tolerance: 0 }, 'invalid', 'tolerance'],
  ['simulate', { policy: 'fifo', orders: 100, seed: 1 }, 'invalid', 'policy'],
  ['simulate', { policy: 'gated', orders: 19, seed: 1 }, 'invalid', 'orders'],
  ['simulate', { policy: 'gated', orders: 4e7, seed: 1 }, 'too-large', 'orders'],
  ['simulate', { policy: 'gated', orders: 100, seed: 0.5 }, 'invalid', 'seed'],
  ['trace', { policy: 'gated', orders: 14_000, seed: 1 }, 'too-large', 'orders'],
  ['distribution', { ...question, measure: 'itemWait' }, 'invalid', 'measure'],
  ['distribution', { ...question, times: [1, -1] }, 'invalid', 'times.1'],
  ['distribution', { ...question, times: range(10_001, (i) => i) }, 'too-large', 'times'],
  ['distribution', { ...question, levels: [95] }, 'invalid', 'levels.0'],
  ['distribution', { ...question, levels: [0] }, 'invalid', 'levels.0'],
  ['distribution', { ...question, levels: [0.99999] }, 'too-large', 'levels.0'],
  ['capacity', question, 'invalid', 'within'],
  ['capacity', { ...question, within: 0 }, 'invalid', 'within'],
  ['capacity', { ...question, within: 60, level: 1 }, 'invalid', 'level'],
  ['bestLayout', { measure: 'sojourn' }, 'invalid', 'policy'],
])('%s options %# are refused', (method, options, code, field) => {
  expect(refusal(() => solver[method](warehouse, options))).toMatchObject({ code, field });
});

test('thousands of refusals leave the solver and its memory as they were', () => {
  const [result, memory] = [solver.solve(warehouse), solver.memoryBytes()];
  const bad = { ...warehouse, routeTime: -1, demand: manyZones(100) };
  for (let i = 0; i < 5000; i++) refusal(() => solver.solve(bad));
  expect(solver.solve(warehouse)).toEqual(result);
  expect(solver.memoryBytes()).toBe(memory);
});
