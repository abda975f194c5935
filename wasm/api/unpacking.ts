// The core returns numbers alone. These put them back into results and scenarios.
import type { DayResult } from './day.ts';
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

/** As bindings/day.cpp writes it. Its dates are days since 1970. */
export type PackedDays = Omit<DayResult, 'days' | 'warnings'> & {
  days: (Omit<DayResult['days'][number], 'date'> & { date: number })[];
};

const dateText = (days: number) => new Date(days * 86_400_000).toISOString().slice(0, 10);

export function unpackDays(packed: PackedDays): DayResult {
  const { overruns, deliveries } = packed;
  const days = packed.days.map(({ date, ...day }) =>
    deliveries ? { date: dateText(date), ...day } : day,
  );
  const warnings = [];
  if (days.length === 1) warnings.push('There is only one day, so there is no interval over days.');
  if (overruns > 0) {
    warnings.push(
      `The work runs past the next opening on ${overruns} of ${days.length} days. Every day is simulated from an empty start, so real deliveries would be later still.`,
    );
  }
  return { ...packed, days, warnings };
}
