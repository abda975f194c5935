// A scenario's inputs in words, for locked inputs, pins, exports and print.
import type { Aisles } from '#solver/day.ts';
import type { Demand, OrderSize, PickTime, Scenario } from '#solver/scenario.ts';
import { formatDuration, type TimeUnit } from '#text/durations.ts';
import { formatNumber, formatPercent } from '#text/numbers.ts';
import { count } from '#text/words.ts';
import { speedOf } from '../state/day-parameters.ts';
import { comparedScenarios, heldAlongCurves } from '../state/holding.ts';
import { layoutNameOf, layouts } from '../state/layouts.ts';
import { scenarioNames } from '../state/pins.ts';
import { inForm, isTraffic } from '../state/scenarios.ts';
import { drawsCurves } from '../state/shown-parts.ts';
import type { State } from '../state/state.ts';
import { termsOf, withSymbol, type ScenarioInput } from './terms.ts';

const exactly = (value: number) => formatNumber(value, 6);

/** "12 aisles, walked at 0.8 m/s" */
export const floorWords = (aisles: Aisles, routeTime: number): string =>
  `${count(aisles.count, 'aisle')}, walked at ${formatNumber(speedOf(aisles, routeTime), 2)}\u00a0m/s`;

export function describeDemand(demand: Demand): string {
  const layout = layoutNameOf(demand);
  if (layout) return layouts[layout].label;
  if (demand.kind === 'beta') return `Beta(${exactly(demand.a)}, ${exactly(demand.b)})`;
  if (demand.kind === 'profile') return 'Custom shape';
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

/** In the words and the unit of `state`. */
export function summarise(scenario: Scenario, state: State) {
  const { unit } = state.wording;
  const { load, ordersPerHour, pickers = 1, together = 0 } = scenario;
  const values: [ScenarioInput, string | false][] = [
    ['ordersPerHour', ordersPerHour !== undefined && exactly(ordersPerHour)],
    ['load', load !== undefined && formatPercent(load, 6)],
    ['pickers', (unit === 'seconds' || pickers !== 1) && exactly(pickers)],
    ['routeTime', formatDuration(scenario.routeTime, unit, true)],
    ['pickTime', describePickTime(scenario.pickTime, unit)],
    ['orderSize', describeOrderSize(scenario.orderSize)],
    ['demand', describeDemand(scenario.demand)],
    ['together', together !== 0 && formatPercent(together, 6)],
  ];
  return values.flatMap(([input, value]) =>
    value ? [{ input, label: withSymbol(termsOf(state).inputs[input]), value }] : [],
  );
}

export function summaryLine(scenario: Scenario, state: State): string {
  const inputs = summarise(scenario, state).map(({ label, value }) => `${label}: ${value}`);
  return inputs.join(' · ');
}

/** One line for each scenario in the open view. Under curves, it has the traffic that they hold. */
export function parameterLines(state: State): string[] {
  const hasCurves = drawsCurves(state);
  const holdsTraffic = hasCurves && !isTraffic(state.chart.x);
  const line = (scenario: Scenario, name: string | undefined) => {
    const drawn = holdsTraffic ? inForm(heldAlongCurves(state), scenario, 6) : scenario;
    return `${name ? `${name} — ` : ''}${summaryLine(drawn, state)}`;
  };
  if (!hasCurves || state.pins.length === 0) return [line(state.scenario, state.scenario.name)];
  const names = scenarioNames(state);
  return comparedScenarios(state).map((scenario, i) => line(scenario, names[i]));
}
