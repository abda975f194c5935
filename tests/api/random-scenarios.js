import fc from 'fast-check';

const between = (min, max) =>
  fc.integer({ min: 0, max: 1000 }).map((i) => min + ((max - min) * i) / 1000);
const law = (kind, fields = {}) =>
  fc.record({ kind: fc.constant(kind), ...fields }, { noNullPrototype: true });
const weight = fc.oneof({ weight: 4, arbitrary: between(0.1, 1) }, fc.constant(0));
const hasDemand = (weights) => weights.some((value) => value > 0);

/** Scenarios of every kind, mild enough for a short simulation and a coarse grid. */
const moderateScenario = fc.record({
  version: fc.constant(1),
  load: between(0.1, 0.8),
  routeTime: between(1, 100),
  pickTime: fc.oneof(
    law('constant', { mean: between(1, 5) }),
    law('exponential', { mean: between(1, 5) }),
    law('gamma', { mean: between(1, 5), cv: between(0.2, 2) }),
  ),
  orderSize: fc.oneof(
    law('constant', { mean: fc.integer({ min: 1, max: 10 }) }),
    law('shiftedPoisson', { mean: between(1, 12) }),
    law('geometric', { mean: between(1, 6) }),
    law('table', {
      sizes: fc.constant([1, 3, 14]),
      weights: fc.tuple(between(1, 9), weight, weight),
    }),
  ),
  demand: fc.oneof(
    law('uniform'),
    law('zones', {
      zones: fc
        .array(fc.record({ length: between(0.2, 1), share: weight }), {
          minLength: 2,
          maxLength: 6,
        })
        .filter((zones) => hasDemand(zones.map((zone) => zone.share))),
    }),
    law('beta', { a: between(0.5, 6), b: between(0.5, 6) }),
    law('profile', { heights: fc.array(weight, { minLength: 2, maxLength: 7 }).filter(hasDemand) }),
  ),
});

export const randomScenarios = (numRuns, seed) =>
  fc.sample(moderateScenario, { numRuns, seed, unbiased: true });
