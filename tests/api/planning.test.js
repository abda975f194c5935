import { describe, expect, test } from 'vitest';
import { atRate, manyZones, warehouse, zones } from '../scenarios.js';
import { policies, questions, refusal, relativeError, solver } from './support.js';

describe('capacity', () => {
  test.each(questions)('on the mean, $policy $measure', ({ policy, measure }) => {
    const found = solver.capacity(atRate(150), { policy, measure, within: 2700 });
    const mean = (scenario) => solver.solve(scenario)[policy][measure];
    expect(found.present).toBeNull();
    expect(relativeError(mean(atRate(found.ordersPerHour)), 2700)).toBeLessThan(1e-9);
    expect(mean(atRate(150, { pickers: found.pickers }))).toBeLessThanOrEqual(2700);
    expect(mean(atRate(150, { pickers: found.pickers - 1 }))).toBeGreaterThan(2700);
  });

  test.each(policies)('on a percentile, %s', (policy) => {
    const question = { policy, measure: 'delivery' };
    const found = solver.capacity(atRate(150, { pickers: 4 }), {
      ...question,
      within: 2700,
      level: 0.95,
    });
    const onTime = (scenario) =>
      solver.distribution(scenario, { ...question, times: [2700] }).cdf[0];
    expect(Math.abs(onTime(atRate(found.ordersPerHour, { pickers: 4 })) - 0.95)).toBeLessThan(1e-4);
    expect(onTime(atRate(150, { pickers: found.pickers }))).toBeGreaterThan(0.95);
    expect(onTime(atRate(150, { pickers: found.pickers - 1 }))).toBeLessThan(0.95);
  });

  // docs/distributions.md states these margins.
  describe.each([
    ['the mean', undefined, 1e-10],
    ['a percentile', 0.95, 4e-5],
  ])('errs on the safe side, by a stated margin, on %s', (_, level, margin) => {
    test.each(policies.flatMap((policy) => [0.02, 0.6, 0.9999].map((load) => [policy, load])))(
      '%s, near load %d',
      (policy, load) => {
        const question = { policy, measure: 'delivery' };
        const timeOf = (scenario) =>
          level
            ? solver.distribution(scenario, { ...question, levels: [level] }).quantiles[0]
            : solver.solve(scenario)[policy].delivery;
        const within = timeOf({ ...warehouse, load });
        const found = solver.capacity(atRate(20, { pickers: 3 }), { ...question, within, level });
        const time = timeOf({ ...warehouse, load: found.load });
        expect(time).toBeLessThanOrEqual(within);
        expect(within / time - 1).toBeLessThanOrEqual(margin);
        expect(found.ordersPerHour).toBeCloseTo(3 * 48 * found.load, 10);
      },
    );
  });

  test('has the error of the percentiles behind it, and none for a mean', () => {
    const target = { policy: 'exhaustive', measure: 'delivery', within: 2700 };
    const { error, load } = solver.capacity(warehouse, { ...target, level: 0.9 });
    const errorAt = (at) =>
      solver.distribution({ ...warehouse, load: at }, { ...questions[1], levels: [0.9] }).error;
    expect(error).toBe(Math.max(errorAt(0.8), errorAt(load)));
    expect(solver.capacity(warehouse, target).error).toBe(0);
  });

  test('is null for a target that an empty warehouse misses', () => {
    expect(
      solver.capacity(warehouse, { policy: 'gated', measure: 'delivery', within: 900 }),
    ).toMatchObject({
      ordersPerHour: null,
      load: null,
      pickers: null,
      bestPossible: expect.closeTo(15 * 5 + 1.5 * 600, 9),
    });
  });

  test('stays below saturation for a target that is no constraint', () => {
    const found = solver.capacity(atRate(0), {
      policy: 'gated',
      measure: 'delivery',
      within: 1e12,
      level: 0.5,
    });
    expect(found.pickers).toBe(1);
    expect(found.ordersPerHour).toBeGreaterThan(47.9999);
    expect(found.ordersPerHour).toBeLessThan(48);
  });
});

describe('tryLever', () => {
  const target = { policy: 'exhaustive', measure: 'delivery', within: 2700 };
  const tried = (lever, scenario = warehouse, changes = {}) =>
    solver.tryLever(scenario, { ...target, ...changes, lever });

  test.each([
    ['policy', warehouse, 'gated'],
    ['layout', { ...warehouse, demand: solver.bestLayout(warehouse, target).demand }, 'exhaustive'],
    ['pickers', atRate(0.8 * 48, { pickers: 2 }), 'exhaustive'],
    ['routeTime', { ...warehouse, routeTime: 540 }, 'exhaustive'],
    ['pickTime', atRate(0.8 * 48, { pickTime: { kind: 'exponential', mean: 4.5 } }), 'exhaustive'],
  ])('%s makes its one change, at the same order rate', (lever, scenario, policy) => {
    expect(tried(lever)).toEqual({
      scenario,
      policy,
      time: expect.closeTo(solver.solve(scenario)[policy].delivery, 8),
      obstacle: null,
      isHeuristic: false,
    });
  });

  test('gives the percentile that capacity finds after the change', () => {
    const { scenario, time } = tried('pickers', warehouse, { level: 0.95 });
    expect(time).toBe(solver.capacity(scenario, { ...target, level: 0.95 }).present);
  });

  test.each([
    ['layout', warehouse, { policy: 'gated' }, 'no-difference'],
    ['layout', { ...warehouse, demand: { kind: 'uniform' } }, {}, 'no-zones'],
    ['layout', { ...warehouse, demand: zones([2, 1], [1, 1]) }, {}, 'already-best'],
    ['layout', atRate(200), {}, 'overloaded'],
    ['pickers', atRate(200), {}, null],
    ['pickers', { ...warehouse, pickers: 100_000 }, {}, 'out-of-range'],
  ])('%s has no time where it cannot help (%#)', (lever, scenario, changes, obstacle) => {
    expect(tried(lever, scenario, changes)).toMatchObject({ time: null, obstacle });
  });
});

function* permutations(items) {
  if (items.length === 0) yield [];
  for (const [i, item] of items.entries()) {
    for (const rest of permutations(items.toSpliced(i, 1))) yield [item, ...rest];
  }
}

describe('bestLayout', () => {
  const small = { ...warehouse, load: 0.4, orderSize: { kind: 'geometric', mean: 4 } };
  const uneven = zones([3, 1], [1, 5], [4, 0], [1e-9, 2], [2, 2], [5, 9]);

  test.each(questions.slice(0, 3))(
    'equals brute force, $policy $measure',
    ({ policy, measure }) => {
      const mean = (demand) => solver.solve({ ...small, demand })[policy][measure];
      const all = [...permutations(uneven.zones)].map((order) =>
        mean({ kind: 'zones', zones: order }),
      );
      const best = solver.bestLayout({ ...small, demand: uneven }, { policy, measure });
      expect(best).toMatchObject({ method: 'exact', orderMatters: true });
      expect(relativeError(best.mean, Math.min(...all))).toBeLessThan(1e-9);
      expect(relativeError(mean(best.demand), best.mean)).toBeLessThan(1e-12);
    },
  );

  test.each([
    { policy: 'gated', measure: 'delivery' },
    // Three zones on a loop can only be turned or mirrored.
    { policy: 'exhaustive', measure: 'sojourn' },
  ])('keeps the present order where it makes no difference, $policy $measure', (question) => {
    const demand = zones([3, 3], [2, 5], [5, 2]);
    expect(solver.bestLayout({ ...small, demand }, question)).toMatchObject({
      demand,
      orderMatters: false,
    });
  });

  test.each(questions.slice(0, 3))(
    'the heuristic comes close to the optimum, $policy $measure',
    (question) => {
      const eight = manyZones(8);
      const exact = solver.bestLayout({ ...small, demand: eight }, question);
      const nine = { kind: 'zones', zones: [...eight.zones, { length: 1e-9, share: 0 }] };
      const heuristic = solver.bestLayout({ ...small, demand: nine }, question);
      expect(heuristic.method).toBe('heuristic');
      expect(heuristic.mean - exact.mean).toBeLessThan(0.02 * (exact.presentMean - exact.mean));
    },
  );

  test('needs zones', () => {
    const scenario = { ...small, demand: { kind: 'beta', a: 2, b: 2 } };
    expect(refusal(() => solver.bestLayout(scenario, questions[0])).field).toBe('demand.kind');
  });
});
