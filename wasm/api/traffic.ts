// A scenario's traffic in its two forms. A form needs these at each keystroke, and for scenarios
// that the solver refuses, so they do not call the core. A test holds them to `describe`.
import type { OrderSize, Scenario } from './scenario.ts';

export const trafficForms = ['ordersPerHour', 'load'] as const;
export type TrafficForm = (typeof trafficForms)[number];

const secondsPerHour = 3600;

const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);
const ifPositive = (value: number) => (value > 0 && value < Infinity ? value : undefined);

/** Undefined for a law that has no mean. */
export function meanLines(law: OrderSize): number | undefined {
  if (law.kind !== 'table') return ifPositive(law.mean);
  const lines = law.sizes.map((size, i) => size * (law.weights[i] ?? NaN));
  return ifPositive(total(lines) / total(law.weights));
}

/** The order rate at which the team's load reaches 1. Undefined if the inputs give none. */
export function saturationOrdersPerHour(scenario: Scenario): number | undefined {
  const { pickers = 1, pickTime, orderSize } = scenario;
  return ifPositive((pickers * secondsPerHour) / (pickTime.mean * (meanLines(orderSize) ?? NaN)));
}

export const givenForm = ({ load }: Scenario): TrafficForm =>
  load === undefined ? 'ordersPerHour' : 'load';

/** The order rate or the load, whether it is given or follows. Undefined if it cannot follow. */
export function trafficAs(form: TrafficForm, scenario: Scenario): number | undefined {
  const given = scenario[givenForm(scenario)];
  if (form === givenForm(scenario)) return given;
  const saturation = saturationOrdersPerHour(scenario);
  if (given === undefined || saturation === undefined) return undefined;
  return form === 'load' ? given / saturation : given * saturation;
}
