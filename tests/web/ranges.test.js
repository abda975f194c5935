import { expect, test } from 'vitest';
import { ranges } from '../../web/inputs/ranges.ts';
import { changed } from '../../web/state/scenarios.ts';
import { solver } from '../api/support.js';
import { warehouse } from '../scenarios.js';

const zones = (zone) => ({
  demand: {
    kind: 'zones',
    zones: [
      { length: 1, share: 1, ...zone },
      { length: 1, share: 1 },
    ],
  },
});

/** Each field, the size of its unit, and what its value changes. */
const fields = [
  ['order rate', ranges.ordersPerHour, 1, (ordersPerHour) => ({ ordersPerHour })],
  ['load', ranges.load, 0.01, (load) => ({ load })],
  ['team', ranges.pickers, 1, (pickers) => ({ pickers })],
  ['route time', ranges.duration('seconds'), 1, (routeTime) => ({ routeTime })],
  ['pick time', ranges.duration('none'), 1, (mean) => ({ pickTime: { kind: 'constant', mean } })],
  ['variation', ranges.pickVariation, 1, (cv) => ({ pickTime: { kind: 'gamma', mean: 5, cv } })],
  [
    'fixed size',
    ranges.lines('constant'),
    1,
    (mean) => ({ orderSize: { kind: 'constant', mean } }),
  ],
  [
    'mean size',
    ranges.lines('geometric'),
    1,
    (mean) => ({ orderSize: { kind: 'geometric', mean } }),
  ],
  ['beta', ranges.beta, 1, (a) => ({ demand: { kind: 'beta', a, b: 2 } })],
  ['zone length', ranges.zoneLength, 1, (length) => zones({ length })],
  ['zone share', ranges.weight, 1, (share) => zones({ share })],
];

const tried = [
  ...[-5, 0, 1e-13, 1e-12, 0.4, 0.5, 1, 2.5, 10, 11, 200, 201, 2000, 2001, 1e5, 1e5 + 1],
  ...[1e11, 2e11, 1e12, 2e12, 1e21, 2e21],
];

function passes(action) {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

test.each(fields)('the field of the %s takes just what the core takes', (_, format, unit, edit) => {
  const byField = tried.filter((value) => passes(() => format.parse(String(value))));
  const byCore = tried.filter((value) =>
    passes(() => solver.describe(changed(warehouse, edit(value * unit)))),
  );
  expect(byField).toEqual(byCore);
});
