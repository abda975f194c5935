// A scenario's inputs in words, for locked inputs, pins, exports and print.
import type { Demand, OrderSize, PickTime, Scenario } from '#solver/scenario.ts';
import { givenForm } from '#solver/traffic.ts';
import { formatDuration, type TimeUnit } from '#text/durations.ts';
import { formatNumber, formatPercent } from '#text/numbers.ts';
import { count } from '#text/words.ts';
import { comparedScenarios } from './holding.ts';
import { layoutNameOf, layouts } from './layouts.ts';
import { scenarioParameters } from './scenario-parameters.ts';
import { inForm, scenarioNames } from './scenarios.ts';
import type { Input, State } from './state.ts';

const exactly = (value: number) => formatNumber(value, 6);

export function describeDemand(demand: Demand): string {
  const layout = layoutNameOf(demand);
  if (layout) return layouts[layout].label;
  if (demand.kind === 'beta') return `Beta(${exactly(demand.a)}, ${exactly(demand.b)})`;
  if (demand.kind === 'profile') return `Profile of ${count(demand.heights.length, 'height')}`;
  const zones = demand.kind === 'zones' ? demand.zones : [];
  const isShort = zones.length <= 8 && zones.every((zone) => zone.name);
  return isShort
    ? `Zones ${zones.map((zone) => zone.name).join(' ')}`
    : count(zones.length, 'zone');
}

function describePickTime(law: PickTime, unit: TimeUnit): string {
  const kind = law.kind === 'gamma' ? `gamma with cv ${exactly(law.cv)}` : law.kind;
  return `${formatDuration(law.mean, unit, true)} (${kind})`;
}

function describeOrderSize(law: OrderSize): string {
  if (law.kind === 'table') return `a table of ${count(law.sizes.length, 'size')}`;
  return `${exactly(law.mean)} (${law.kind === 'shiftedPoisson' ? '1 + Poisson' : law.kind})`;
}

export function summarise(scenario: Scenario, unit: TimeUnit) {
  const { load, ordersPerHour, pickers = 1 } = scenario;
  const values: [Exclude<Input, 'pins'>, string | false][] = [
    ['ordersPerHour', ordersPerHour !== undefined && exactly(ordersPerHour)],
    ['load', load !== undefined && formatPercent(load, 6)],
    ['pickers', (unit === 'seconds' || pickers !== 1) && exactly(pickers)],
    ['routeTime', formatDuration(scenario.routeTime, unit, true)],
    ['pickTime', describePickTime(scenario.pickTime, unit)],
    ['orderSize', describeOrderSize(scenario.orderSize)],
    ['demand', describeDemand(scenario.demand)],
  ];
  return values.flatMap(([input, value]) =>
    value ? [{ input, label: scenarioParameters[input].label, value }] : [],
  );
}

/** The first two inputs in which `scenario` differs from `other`. */
export function differenceWords(scenario: Scenario, other: Scenario, unit: TimeUnit): string {
  const others = summarise(inForm(givenForm(scenario), other, 6), unit);
  return summarise(scenario, unit)
    .filter(({ input, value }) => others.some((it) => it.input === input && it.value !== value))
    .map(({ input, label, value }) => (input === 'demand' ? value : `${label} ${value}`))
    .slice(0, 2)
    .join('; ');
}

export function summaryLine(scenario: Scenario, unit: TimeUnit): string {
  return summarise(scenario, unit)
    .map(({ label, value }) => `${label}: ${value}`)
    .join(' · ');
}

/** One line for each scenario in the open view. */
export function parameterLines(state: State): string[] {
  if (state.view !== 'curves' || state.pins.length === 0) {
    const { scenario, unit } = state;
    return [`${scenario.name ? `${scenario.name} — ` : ''}${summaryLine(scenario, unit)}`];
  }
  const names = scenarioNames(state);
  return comparedScenarios(state).map(
    (scenario, i) => `${names[i]} — ${summaryLine(scenario, state.unit)}`,
  );
}
