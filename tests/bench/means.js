import { loadSolver } from 'milkrun-calculator';
import { manyZones, range, warehouse, zones } from '../scenarios.js';
import { time } from './timing.js';

export const loadSweep = { parameter: 'load', values: range(200, (i) => i / 200) };

export const unseen = (run) => ({
  ...warehouse,
  orderSize: { kind: 'shiftedPoisson', mean: 15 + run * 1e-9 },
  demand: zones([0.2, 0.5 + run * 1e-9], [0.3, 0.3], [0.5, 0.2]),
});

const large = {
  '2,000 zones': { demand: manyZones(2000) },
  '2,000-line orders': { orderSize: { kind: 'constant', mean: 2000 } },
  '2,000 zones, geometric orders of mean 2,000': {
    demand: manyZones(2000),
    orderSize: { kind: 'geometric', mean: 2000 },
  },
};

export default async function* () {
  const solver = await loadSolver();
  yield ['Solve, warehouse', time(500, (run) => solver.solve(unseen(run))), 'ms', { atMost: 2 }];
  const sweepMs = time(200, (run) => solver.sweep(unseen(run), loadSweep));
  yield ['200-point sweep, warehouse', sweepMs, 'ms', { atMost: 10 }];

  for (const [name, changes] of Object.entries(large)) {
    // A new layout for every run, since a solver keeps its work on the last few.
    let runs = 0;
    const scenario = () => {
      const { demand, ...rest } = { ...warehouse, ...changes };
      const first = {
        length: demand.zones[0].length + ++runs * 1e-9,
        share: demand.zones[0].share,
      };
      return { ...rest, demand: { ...demand, zones: demand.zones.with(0, first) } };
    };
    yield [`Solve, ${name}`, time(5, () => solver.solve(scenario())), 'ms', { atMost: 250 }];
    yield [
      `Sweep, ${name}`,
      time(5, () => solver.sweep(scenario(), loadSweep)),
      'ms',
      { atMost: 1000 },
    ];
  }

  const before = solver.memoryBytes();
  for (let run = 0; run < 100_000; run++) solver.solve(unseen(run));
  yield ['WebAssembly memory after all of these', solver.memoryBytes() / 1e6, 'MB', { atMost: 64 }];
  yield ['Its growth over 100,000 solves', solver.memoryBytes() - before, 'bytes', { atMost: 0 }];
}
