import { loadSolver } from 'milkrun-calculator';
import { range, warehouse } from '../scenarios.js';
import { loadSweep, unseen } from './means.js';
import { time } from './timing.js';

export default async function* () {
  const solver = await loadSolver();
  const places = range(100, (i) => (i + 0.5) / 100);
  const spreadMs = time(9, (run) => solver.spread(unseen(run), { x: places, y: places }));
  yield ['Spread, 100 × 100', spreadMs, 'ms', { atMost: 100 }];

  const simulate = (policy, orders, seed = 1) =>
    solver.simulate(warehouse, { policy, orders, seed });
  for (const policy of ['exhaustive', 'gated']) {
    const { lines } = simulate(policy, 1e6);
    const rate = lines / time(3, () => simulate(policy, 1e6)) / 1e3;
    yield [`Simulator, ${policy}`, rate, 'M lines/s', { atLeast: 10 }];
  }

  const pointMs =
    time(500, (run) => solver.sweep(unseen(run), loadSweep)) / loadSweep.values.length;
  yield ['A point of an exact load sweep, both policies', 1000 * pointMs, 'µs'];

  // Iterating further than this no longer shows beside the error of the grid.
  const iterate = () => solver.iterate(warehouse, { points: 600, tolerance: 0.01 });
  const gridMs = time(9, iterate);
  const error = Math.abs(iterate().delivery / solver.solve(warehouse).exhaustive.delivery - 1);
  yield [`The grid method, 600 points (${(100 * error).toFixed(2)} % off)`, gridMs, 'ms'];
  yield ['Exact point against the grid method', gridMs / pointMs, 'times', { atLeast: 1000 }];
  const solveMs = time(500, (run) => solver.solve(unseen(run)));
  yield ['A single solve against the grid method', gridMs / solveMs, 'times', { atLeast: 100 }];

  // One run may not be long enough, so independent runs are pooled until they get there.
  const runs = [];
  const precision = () =>
    Math.hypot(...runs.map((run) => run.halfWidth)) / runs.reduce((sum, run) => sum + run.mean, 0);
  const simulationMs = time(1, () => {
    do runs.push(simulate('exhaustive', 5e6, runs.length).delivery);
    while (precision() > 0.001);
  });
  yield [`A simulation to ±0.1 % (${5 * runs.length} million orders)`, simulationMs / 1e3, 's'];
  yield ['Exact point against that simulation', simulationMs / pointMs, 'times'];
}
