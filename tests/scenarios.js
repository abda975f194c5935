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

/** Weights by clock hour, from 8 to 16. */
export const busyMorning = range(24, (hour) => [3, 5, 5, 4, 2, 2, 2, 1][hour - 8] ?? 0);

/** Orders of 2.4 lines at 1,000 locations, stamped to the minute, in no order. The same each time. */
export function madeUpHistory(days, ordersPerDay) {
  let seed = 1;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const orders = { length: days * ordersPerDay };
  const first = Date.UTC(2024, 0, 1, 8) / 1000;
  const arrival = () =>
    first + 86_400 * Math.floor(days * random()) + 60 * Math.floor(480 * random());
  const sizes = Uint32Array.from(orders, () =>
    Math.ceil(Math.log(random()) / Math.log(1.42 / 2.42)),
  );
  const lines = { length: sizes.reduce((sum, size) => sum + size, 0) };
  const places = Float64Array.from(lines, () => (Math.floor(1000 * random() ** 2) + 0.5) / 1000);
  return { arrivals: Float64Array.from(orders, arrival), sizes, places };
}

/** Sizes from 1 to `largest`, ever further apart and ever rarer. */
function wideSizes(count, largest) {
  const sizes = range(count, (i) => i + Math.round((largest - count + 1) ** (i / (count - 1))));
  return { kind: 'table', sizes, weights: range(count, (i) => Math.ceil(count / 5 / (1 + i / 4))) };
}

/** Made up, in the shape of a wholesaler's order file: 59 sizes up to 721 lines, in three zones. */
export const wholesaler = {
  ...warehouse,
  load: 0.72,
  pickTime: { kind: 'exponential', mean: 15 },
  orderSize: wideSizes(59, 721),
  demand: zones([354, 2450], [531, 1700], [885, 1056]),
};

/** Made up: both at once, and larger. */
export const largeWholesaler = {
  ...wholesaler,
  pickTime: { kind: 'exponential', mean: 5 },
  orderSize: wideSizes(250, 1200),
  demand: zones(...range(2000, (i) => [1, Math.ceil(200 / (1 + ((i * 389) % 2000)) ** 0.7)])),
};
