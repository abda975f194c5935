import { loadSolver } from 'milkrun-calculator';
import { manyZones, range } from '../scenarios.js';
import { unseen } from './means.js';
import { time } from './timing.js';

export default async function* () {
  const solver = await loadSolver();
  const curveMs = (question, load) =>
    time(5, (run) => {
      const scenario = { ...unseen(run), load };
      const mean = solver.solve(scenario)[question.policy][question.measure];
      const times = range(200, (i) => (i * mean) / 50);
      solver.distribution(scenario, { ...question, times, levels: [0.5, 0.9, 0.95, 0.99] });
    });

  for (const [policy, atMost] of [
    ['gated', 50],
    ['exhaustive', 1000],
  ]) {
    for (const measure of ['sojourn', 'delivery']) {
      const question = { policy, measure };
      const slowest = Math.max(...[0.5, 0.6, 0.7, 0.8, 0.9].map((load) => curveMs(question, load)));
      yield [`Cdf, ${policy} ${measure}, slowest of loads 0.5–0.9`, slowest, 'ms', { atMost }];
      yield ['  at load 0.9999', curveMs(question, 0.9999), 'ms'];
    }
    const target = { policy, measure: 'delivery', within: 2700, level: 0.95 };
    yield [
      `Capacity on a percentile, ${policy}`,
      time(3, (run) => solver.capacity(unseen(run), target)),
      'ms',
    ];
  }

  const orderSize = { kind: 'geometric', mean: 2000 };
  for (const [name, changes] of [
    ['8 zones', { demand: manyZones(8) }],
    ['8 zones, orders of mean 2,000', { demand: manyZones(8), orderSize }],
    ['2,000 zones (heuristic)', { demand: manyZones(2000) }],
  ]) {
    const question = { policy: 'exhaustive', measure: 'sojourn' };
    const ms = time(3, (run) => solver.bestLayout({ ...unseen(run), ...changes }, question));
    yield [`Best layout, ${name}`, ms, 'ms', { atMost: 2000 }];
  }
}
