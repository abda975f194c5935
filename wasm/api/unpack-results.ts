import type { Means, Result } from './results.ts';

const rowSize = 11;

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
    exhaustive: means(first + 3),
    gated: means(first + 7),
  });

  const results = [];
  for (let first = 0; first < rows.length; first += rowSize) {
    results.push(Number.isNaN(at(first)) ? null : result(first));
  }
  return results;
}
