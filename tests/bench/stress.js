// Is `error` honest? Seeded scenarios, corners included, against a tighter tolerance and a simulation.
import { loadSolver } from 'milkrun-calculator';
import { questions } from '../api/support.js';
import { range } from '../scenarios.js';
import { hardScenario } from './hard-scenarios.js';

const scenarios = Number(process.env.SCENARIOS ?? 60);
const roughTolerance = 3e-3;

const statedAccuracy = ({ pickTime }, { policy }) =>
  pickTime.kind === 'constant' ? 1e-3 : { gated: 1e-6, exhaustive: 1e-4 }[policy];

/** The share done within each time, with its standard error, from independent runs. */
function simulated(solver, scenario, { policy, measure }, times) {
  const orders = Math.floor(100_000 / solver.describe(scenario).meanLines);
  const runs = range(12, (seed) => {
    const settled = solver
      .trace(scenario, { policy, orders, seed })
      .orders.slice(orders / 4, -orders / 20);
    const spans = settled.map(
      (order) => order[measure === 'sojourn' ? 'lastPick' : 'delivery'] - order.arrival,
    );
    return times.map((time) => spans.filter((span) => span <= time).length / spans.length);
  });
  return times.map((_, i) => {
    const mean = runs.reduce((sum, run) => sum + run[i], 0) / runs.length;
    const square = runs.reduce((sum, run) => sum + (run[i] - mean) ** 2, 0) / (runs.length - 1);
    return { mean, noise: Math.sqrt(square / runs.length) + 1 / orders / runs.length };
  });
}

/** Runs this short settle only with small orders and at a moderate load. */
const canSimulate = (solver, scenario) =>
  scenario.load < 0.7 && solver.describe(scenario).meanLines < 20 && !(scenario.pickTime.cv > 3);

export default async function* () {
  const solver = await loadSolver();
  const counts = {
    curves: 0,
    dishonest: 0,
    roughDishonest: 0,
    aboveStated: 0,
    simulated: 0,
    offSimulation: 0,
  };
  let slowest = 0;
  for (let seed = Number(process.env.FIRST_SEED ?? 1), left = scenarios; left-- > 0; seed++) {
    const scenario = hardScenario(seed);
    for (const question of questions) {
      const mean = solver.solve(scenario)[question.policy][question.measure];
      const times = range(24, (i) => ((i + 1) * mean) / 8);
      const at = (tolerance) => solver.distribution(scenario, { ...question, times, tolerance });
      const start = performance.now();
      const usual = at(undefined);
      slowest = Math.max(slowest, performance.now() - start);
      const [rough, tight] = [at(roughTolerance), at(question.policy === 'gated' ? 5e-8 : 5e-6)];
      const gap = ({ cdf }) => Math.max(...cdf.map((share, i) => Math.abs(share - tight.cdf[i])));
      const found = {
        curves: true,
        // The tighter curve has an error of its own, which no gap can be blamed on `error` for.
        dishonest: gap(usual) > usual.error + tight.error,
        roughDishonest: gap(rough) > rough.error + tight.error,
        aboveStated: usual.error > statedAccuracy(scenario, question),
        simulated: canSimulate(solver, scenario),
      };
      const picked = [5, 7, 11];
      found.offSimulation =
        found.simulated &&
        simulated(
          solver,
          scenario,
          question,
          picked.map((i) => times[i]),
        ).some(
          ({ mean: share, noise }, i) =>
            Math.abs(share - usual.cdf[picked[i]]) > usual.error + 4.5 * noise,
        );
      for (const name of Object.keys(counts)) counts[name] += Number(found[name]);
      const faults = ['dishonest', 'roughDishonest', 'aboveStated', 'offSimulation'].filter(
        (name) => found[name],
      );
      if (faults.length > 0) {
        const { load, routeTime, pickTime, orderSize, demand } = scenario;
        const figures = [usual.error, gap(usual), rough.error, gap(rough), tight.error].map(
          (each) => each.toExponential(1),
        );
        const inputs = [
          load.toFixed(3),
          (routeTime / pickTime.mean).toFixed(0),
          pickTime.cv?.toFixed(1) ?? pickTime.kind,
          orderSize.kind,
          orderSize.mean?.toFixed(0) ?? orderSize.sizes.at(-1),
          demand.zones?.length ?? demand.kind,
        ];
        console.log(
          `  seed ${seed}, ${question.policy} ${question.measure} (${inputs.join(' ')}): ${faults} ${figures.join(' ')}`,
        );
      }
    }
  }
  yield ['Curves in the stress set', counts.curves, ''];
  yield ['  further from a tighter one than `error`', counts.dishonest, ''];
  yield [`  the same at a tolerance of ${roughTolerance}`, counts.roughDishonest, ''];
  yield ['  with an `error` above the stated accuracy', counts.aboveStated, ''];
  yield ['  also simulated', counts.simulated, ''];
  yield ['  further from that than `error` and noise', counts.offSimulation, ''];
  yield ['Slowest call', slowest / 1000, 's', { atMost: 10 }];
}
