import { range, zones } from '../scenarios.js';

/** A scenario from the whole supported range, the same for each seed. */
export function hardScenario(seed) {
  let state = 7919 * seed + 1;
  const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const between = (least, most) => least * (most / least) ** random();
  const oneOf = (...makers) => makers[Math.floor(makers.length * random())]();
  const table = (count, largest) => ({
    kind: 'table',
    sizes: range(count, (i) => Math.round(largest ** (i / (count - 1)))),
    weights: range(count, (i) => random() * 0.02 ** (i / count)),
  });
  const irregular = (count, empty) =>
    zones(
      [1, 1],
      ...range(count - 1, () => [between(1, 5), random() < empty ? 0 : between(1, 50)]),
    );
  range(3, random);
  const mean = between(2, 30);
  return {
    version: 1,
    load: oneOf(
      () => between(0.01, 0.3),
      () => between(0.3, 0.9),
      () => 1 - between(0.001, 0.3),
    ),
    routeTime: mean * between(2, 500),
    pickTime: oneOf(
      () => ({ kind: 'constant', mean }),
      () => ({ kind: 'exponential', mean }),
      () => ({ kind: 'gamma', mean, cv: between(0.2, 10) }),
    ),
    orderSize: oneOf(
      () => ({ kind: 'constant', mean: Math.round(between(1, 200)) }),
      () => ({ kind: 'shiftedPoisson', mean: between(1, 200) }),
      () => ({ kind: 'geometric', mean: between(1, 100) }),
      () => table(Math.round(between(3, 100)), between(10, 1500)),
    ),
    demand: oneOf(
      () => irregular(Math.round(between(1, 8)), 0.3),
      () =>
        irregular(
          Math.round(between(9, 2000)),
          oneOf(
            () => 0,
            () => 0.5,
          ),
        ),
      () => ({ kind: 'beta', a: between(0.6, 20), b: between(0.6, 20) }),
    ),
  };
}
