import { loadSolver } from 'milkrun-calculator';
import { describe, expect, test } from 'vitest';
import { distributionCentre, range, warehouse, wholesaler, zones } from '../scenarios.js';
import { randomScenarios } from './random-scenarios.js';
import { questions, reference, refusal, relativeError, solver } from './support.js';

const promised = { gated: 1e-6, exhaustive: 1e-4 };

describe.each(reference('distributions'))('reference scenario %#', (row) => {
  test.each(questions)('$policy $measure', ({ policy, measure }) => {
    const expected = row[policy][measure];
    const { cdf, error, method } = solver.distribution(row.scenario, {
      policy,
      measure,
      times: row.times,
    });
    expect(method).toBe('transform');
    expect(error).toBeLessThan(expected.inverted ? promised[policy] : 1e-3);
    cdf.forEach((share, i) => {
      const noise = 3 * Math.max(expected.standardError[i], 1e-5);
      expect(Math.abs(share - expected.cdf[i])).toBeLessThan(error + noise);
      if (!expected.inverted) return;
      const lastDigit = policy === 'gated' ? 1e-7 : 1e-5;
      expect(Math.abs(share - expected.inverted[i])).toBeLessThan(error + lastDigit);
    });
  });
});

test('in an empty warehouse, the gated delivery is a uniform wait, a lap and the picks', () => {
  // With one exponential pick of mean 5, and a lap of 600.
  const scenario = { ...warehouse, load: 0, orderSize: { kind: 'constant', mean: 1 } };
  const ramp = (time) => (time > 0 ? time + 5 * Math.expm1(-time / 5) : 0);
  const times = [300, 590, 603, 620, 900, 1199, 1210, 1300, 1e9];
  const { cdf, error } = solver.distribution(scenario, {
    policy: 'gated',
    measure: 'delivery',
    times,
  });
  expect(error).toBeLessThan(1e-6);
  times.forEach((time, i) => {
    expect(Math.abs(cdf[i] - (ramp(time - 600) - ramp(time - 1200)) / 600)).toBeLessThan(error);
  });
});

// After Coffman and Gilbert (1986). The picks N of a lap are negative binomial, the lap takes
// C = α + bN, and P(sojourn ≤ t) = E[min(C, t − b)]/E[C].
test.each([
  [0.1, 600, 5],
  [0.5, 600, 5],
  [0.9, 100, 7],
  [0.7, 20, 5],
])(
  'one-line orders on sight meet their closed form at load %d, route %d, picks %d',
  (load, routeTime, pick) => {
    const meanLap = routeTime / (1 - load);
    function exact(time) {
      let [chance, covered] = [(1 - load) ** (routeTime / pick), 0];
      for (let picks = 0; picks < 5000; picks++) {
        covered += chance * Math.min(routeTime + pick * picks, Math.max(0, time - pick));
        chance *= (load * (picks + routeTime / pick)) / (picks + 1);
      }
      return covered / meanLap;
    }
    const scenario = {
      version: 1,
      load,
      routeTime,
      pickTime: { kind: 'constant', mean: pick },
      orderSize: { kind: 'constant', mean: 1 },
      demand: { kind: 'uniform' },
    };
    const times = [pick / 2, ...range(40, (i) => ((i + 1) * meanLap) / 16)];
    const { cdf, error, method } = solver.distribution(scenario, {
      policy: 'exhaustive',
      measure: 'sojourn',
      times,
    });
    expect(method).toBe('transform');
    expect(error).toBeLessThan(1e-3);
    times.forEach((time, i) => expect(Math.abs(cdf[i] - exact(time))).toBeLessThan(error));
  },
);

describe.each([...randomScenarios(6, 4), { ...warehouse, load: 0.9999 }])(
  'scenario %#',
  (scenario) => {
    test.each(questions)('$policy $measure is a cdf with the exact mean', (question) => {
      const mean = solver.solve(scenario)[question.policy][question.measure];
      const [end] = solver.distribution(scenario, { ...question, levels: [0.9999] }).quantiles;
      const step = (2 * end) / 1000;
      const { cdf, error } = solver.distribution(scenario, {
        ...question,
        times: range(1001, (i) => i * step),
      });
      // One call irons out any fall between its own times, so each of these has a call to itself.
      for (let i = 0; i < 1000; i += 20) {
        const alone = solver.distribution(scenario, { ...question, times: [i * step] });
        expect(cdf[i] - alone.cdf[0]).toBeLessThanOrEqual(2 * error);
      }
      expect(1 - cdf.at(-1)).toBeLessThan(1e-4 + error);
      expect(
        relativeError(step * cdf.reduce((sum, share) => sum + 1 - share, -0.5), mean),
      ).toBeLessThan(3e-4);
    });
  },
);

test.each(questions)(
  '$policy $measure: quantiles invert the cdf, whatever was asked before',
  async (question) => {
    const scenario = { ...warehouse, demand: zones([1, 1], [2, 0], [1, 1]) };
    const levels = [0.99, 0.05, 0.5];
    const { quantiles } = solver.distribution(scenario, { ...question, levels });
    const first = solver.distribution(scenario, { ...question, times: quantiles });
    first.cdf.forEach((share, i) => expect(Math.abs(share - levels[i])).toBeLessThan(first.error));
    expect((await loadSolver()).distribution(scenario, { ...question, times: quantiles })).toEqual(
      first,
    );
  },
);

test('a cdf that jumps falls back on the simulator, and says so', () => {
  // Without a walk, every order that finds the picker idle takes exactly three picks.
  const scenario = {
    ...warehouse,
    load: 0.3,
    routeTime: 1e-9,
    pickTime: { kind: 'constant', mean: 1 },
    orderSize: { kind: 'constant', mean: 3 },
  };
  const times = [2.9999, 3.0001];
  const { cdf, method, error } = solver.distribution(scenario, {
    policy: 'gated',
    measure: 'delivery',
    times,
  });
  expect(method).toBe('simulation');
  expect(cdf[0]).toBe(0);
  expect(Math.abs(cdf[1] - 0.7)).toBeLessThan(error);
  expect(error).toBeLessThan(3e-3);
});

describe.each([
  ['the paper’s', warehouse],
  ['wide order sizes', wholesaler],
  ['1,050 zones', distributionCentre],
])('a tolerance, with %s', (_, scenario) => {
  test.each(questions)('$policy $measure stays within its `error` of a finer curve', (question) => {
    const mean = solver.solve(scenario)[question.policy][question.measure];
    const times = range(30, (i) => ((i + 1) * mean) / 10);
    const [rough, middle, fine] = [3e-2, 3e-3, undefined].map((tolerance) =>
      solver.distribution(scenario, { ...question, times, tolerance }),
    );
    expect([rough.error <= 3e-2, middle.error <= 3e-3]).toEqual([true, true]);
    expect(middle.cdf).not.toEqual(fine.cdf);
    for (const { cdf, error } of [rough, middle])
      cdf.forEach((share, i) => expect(Math.abs(share - fine.cdf[i])).toBeLessThan(error));
  });

  test('a rough capacity is within 1 % of the fine one', () => {
    const within = 2 * solver.solve(scenario).exhaustive.delivery;
    const target = { policy: 'exhaustive', measure: 'delivery', within, level: 0.95 };
    const [rough, fine] = [3e-3, undefined].map((tolerance) =>
      solver.capacity(scenario, { ...target, tolerance }),
    );
    expect(rough.error).toBeGreaterThan(fine.error);
    expect(relativeError(rough.ordersPerHour, fine.ordersPerHour)).toBeLessThan(0.01);
  });
});

test.each(['distribution', 'capacity'])('%s refuses a tolerance out of range', (method) => {
  const options = { policy: 'gated', measure: 'delivery', within: 2700, tolerance: 0.5 };
  expect(refusal(() => solver[method](warehouse, options))).toMatchObject({
    field: 'tolerance',
    message: expect.stringMatching(/0.05 \(got 0.5\)/),
  });
});
