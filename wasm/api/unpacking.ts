// The core returns numbers alone. These put them back into results and scenarios.
import type { Means, Result } from './results.ts';
import type { Demand, Scenario } from './scenario.ts';

const rowSize = 12;

/** Reads the flat rows that bindings/means.cpp writes. */
export function unpackResults(rows: Float64Array): (Result | null)[] {
  const at = (index: number) => rows[index] as number;
  const means = (first: number): Means => ({
    sojourn: at(first),
    delivery: at(first + 1),
    itemWait: at(first + 2),
    itemsWaiting: at(first + 3),
  });
  const result = (first: number): Result => ({
    load: at(first),
    ordersPerHour: at(first + 1),
    meanLap: at(first + 2),
    ordersPerLap: at(first + 3),
    exhaustive: means(first + 4),
    gated: means(first + 8),
  });

  const results = [];
  for (let first = 0; first < rows.length; first += rowSize) {
    results.push(Number.isNaN(at(first)) ? null : result(first));
  }
  return results;
}

/** What `changed_numbers` in bindings/scenario.cpp writes. */
export type ChangedNumbers = Partial<
  Record<'load' | 'ordersPerHour' | 'pickers' | 'routeTime' | 'pickMean' | 'meanLines', number>
>;

export function withNumbers(scenario: Scenario, numbers: ChangedNumbers): Scenario {
  const { pickMean, meanLines, ...fields } = numbers;
  const changed = { ...scenario, ...fields };
  if (fields.load !== undefined) delete changed.ordersPerHour;
  if (fields.ordersPerHour !== undefined) delete changed.load;
  if (pickMean !== undefined) changed.pickTime = { ...scenario.pickTime, mean: pickMean };
  if (meanLines !== undefined && scenario.orderSize.kind !== 'table')
    changed.orderSize = { ...scenario.orderSize, mean: meanLines };
  return changed;
}

/** Zones keep their names. An empty `order` leaves them as they are. */
export function inOrder(demand: Demand, order: number[]): Demand {
  if (demand.kind !== 'zones' || order.length === 0) return demand;
  return { kind: 'zones', zones: order.flatMap((index) => demand.zones[index] ?? []) };
}
