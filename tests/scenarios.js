export const zones = (...pairs) => ({
  kind: 'zones',
  zones: pairs.map(([length, share]) => ({ length, share })),
});

/** The paper's warehouse. */
export const warehouse = {
  version: 1,
  load: 0.8,
  routeTime: 600,
  pickTime: { kind: 'exponential', mean: 5 },
  orderSize: { kind: 'shiftedPoisson', mean: 15 },
  demand: zones([0.2, 0.5], [0.3, 0.3], [0.5, 0.2]),
};

export const atRate = (ordersPerHour, changes = {}) => ({
  ...warehouse,
  load: undefined,
  ordersPerHour,
  ...changes,
});

/** Irregular zones, the same on every run. */
export const manyZones = (count) =>
  zones(...Array.from({ length: count }, (_, i) => [1 + ((i * 7) % 5), ((i * 37 + 11) % 23) ** 2]));

export const range = (count, valueAt) => Array.from({ length: count }, (_, i) => valueAt(i));

/** Made up, in the shape of a distribution centre's order file: 1,050 locations and small orders. */
export const distributionCentre = {
  ...warehouse,
  pickTime: { kind: 'exponential', mean: 15 },
  orderSize: {
    kind: 'table',
    sizes: range(10, (i) => i + 1),
    weights: [2600, 650, 180, 70, 20, 10, 5, 2, 1, 1],
  },
  demand: zones(...range(1050, (i) => [1, Math.ceil(200 / (1 + ((i * 389) % 1050)) ** 0.7)])),
};
