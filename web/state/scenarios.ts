import type { Scenario, SweepParameter } from '#solver/scenario.ts';
import { givenForm, trafficAs, type TrafficForm } from '#solver/traffic.ts';
import { tidy } from '#text/numbers.ts';
import type { Input, Inputs, State } from './state.ts';

/** `scenario` with `changes` on top. A load replaces an order rate, and the other way round. */
export function changed<Base extends Inputs>(scenario: Base, changes: Inputs): Base {
  const merged = { ...scenario, ...changes };
  if (changes.load !== undefined) delete merged.ordersPerHour;
  else if (changes.ordersPerHour !== undefined) delete merged.load;
  return withoutAbsent(merged);
}

export function withoutAbsent<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined),
  ) as Fields;
}

export const teamOf = ({ pickers = 1 }: Scenario): number => pickers;

export const togetherOf = ({ together = 0 }: Inputs): number => together;

/** True for a pin that follows the present scenario in nothing. Without `together`, it has 0. */
export function isWhole(inputs: Inputs): boolean {
  const { load, ordersPerHour, pickers, routeTime, pickTime, orderSize, demand } = inputs;
  const given = [load ?? ordersPerHour, pickers, routeTime, pickTime, orderSize, demand];
  return !given.includes(undefined);
}

/** For a pin that no later change affects. */
export function snapshot(scenario: Scenario): Inputs {
  return withoutAbsent({ pickers: 1, ...scenario, version: undefined });
}

/**
 * The same traffic, given as an order rate or as a load. Where the other inputs allow no such
 * thing, the scenario stays as it is.
 */
export function inForm(form: TrafficForm, scenario: Scenario, digits = 15): Scenario {
  const value = form === givenForm(scenario) ? undefined : trafficAs(form, scenario);
  return value === undefined ? scenario : changed(scenario, { [form]: tidy(value, digits) });
}

export const isTraffic = (x: SweepParameter): boolean => x === 'load' || x === 'ordersPerHour';

/** Rates per hour and teams mean nothing when times have no unit. */
export function hasMeaning(input: Input, { wording }: State): boolean {
  return wording.unit === 'seconds' || (input !== 'ordersPerHour' && input !== 'pickers');
}

export function canEdit(input: Input, state: State): boolean {
  return state.embed.edit.includes(input) && hasMeaning(input, state);
}

/** The cart, the hours and the way of working have no lock of their own, and go with the team. */
export const canEditDay = ({ embed }: State): boolean => embed.edit.includes('pickers');

/** Deep equality of plain values, whatever the order of their keys. Typed arrays must be identical. */
export function isSame(first: unknown, second: unknown): boolean {
  if (typeof first !== 'object' || typeof second !== 'object' || !first || !second) {
    return first === second;
  }
  if (first === second || ArrayBuffer.isView(first)) return first === second;
  if (Array.isArray(first) && Array.isArray(second)) {
    return first.length === second.length && first.every((item, i) => isSame(item, second[i]));
  }
  const [a, b] = [first, second] as [Record<string, unknown>, Record<string, unknown>];
  const agree = (key: string) => isSame(a[key], b[key]);
  return Object.keys(a).every(agree) && Object.keys(b).every((key) => key in a || agree(key));
}
