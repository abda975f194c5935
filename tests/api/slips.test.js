import { inputLimits } from 'milkrun-calculator';
import { expect, test } from 'vitest';
import { atRate, manyZones, warehouse } from '../scenarios.js';
import { refusal, solver } from './support.js';

const question = { policy: 'gated', measure: 'delivery' };
const target = { ...question, within: 2700 };

test.each([
  [{ picker: 4 }, 'picker', 'pickers'],
  [{ Pickers: 4 }, 'Pickers', 'pickers'],
  [{ pikcers: 4 }, 'pikcers', 'pickers'],
  [{ orders_per_hour: 4 }, 'orders_per_hour', 'ordersPerHour'],
  [{ routeTime: undefined, rootTime: 600 }, 'rootTime', 'routeTime'],
  [{ pickTime: { kind: 'gamma', mean: 5, CV: 1 } }, 'pickTime.CV', 'pickTime.cv'],
  [
    { demand: { kind: 'zones', zones: [{ lenght: 1, share: 1 }] } },
    'demand.zones.0.lenght',
    'demand.zones.0.length',
  ],
])('the slip in %j is refused', (changes, field, meant) => {
  expect(refusal(() => solver.solve({ ...warehouse, ...changes }))).toMatchObject({
    code: 'invalid',
    field,
    message: `${field} is not a known field. Did you mean ${meant}?`,
  });
});

test.each([
  ['capacity', { ...target, levels: [0.95] }, 'level'],
  ['distribution', { ...question, level: 0.95 }, 'levels'],
  ['distribution', { ...target, level: 0.95 }, 'levels'],
  ['distribution', { ...question, time: [60] }, 'times'],
  ['sweep', { parameter: 'orderSize.mean', values: [2], holdWork: true }, 'holdWorkPerOrder'],
  ['simulate', { policy: 'gated', orders: 100, seeds: 1 }, 'seed'],
])('a slip in the options of %s is refused (%#)', (method, options, meant) => {
  expect(refusal(() => solver[method](warehouse, options)).message).toContain(`mean ${meant}?`);
});

test('other fields are ignored, and so is a near miss beside the real one', () => {
  const team = atRate(100, { pickers: 4 });
  const extras = {
    id: 7,
    comment: 'x',
    date: 'x',
    label: 'x',
    title: 'x',
    orders: 9,
    constructor: 1,
  };
  expect(solver.solve({ ...team, ...extras, picker: 'A' })).toEqual(solver.solve(team));
  expect(solver.capacity(team, { ...target, ...extras })).toEqual(solver.capacity(team, target));
});

test('a target may be spread into the options of a distribution', () => {
  const times = [2700];
  expect(solver.distribution(warehouse, { ...target, level: 0.95, times })).toEqual(
    solver.distribution(warehouse, { ...question, times }),
  );
});

test.each([
  ['lines', (mean) => ({ orderSize: { kind: 'geometric', mean } })],
  ['parts', (count) => ({ demand: manyZones(count) })],
  ['pickers', (pickers) => ({ pickers })],
  ['longestTime', (routeTime) => ({ routeTime })],
  ['ordersPerHour', (rate) => atRate(rate)],
])('inputLimits.%s is where the solver stops', (name, changes) => {
  const describe = (value) => solver.describe({ ...warehouse, ...changes(value) });
  expect(describe(inputLimits[name]).load).toBeGreaterThan(0);
  expect(refusal(() => describe(Math.ceil(inputLimits[name] * (1 + 1e-9)))).code).toBe('too-large');
});
