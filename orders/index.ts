import { checkOptions } from './contract/options.ts';
import { refuseFile } from './contract/refusals.ts';
import type { Fit, FitOptions } from './contract/types.ts';
import { fitTable } from './fitting/fit-table.ts';
import { readTable } from './reading/read-table.ts';

export type {
  Arrivals,
  ColumnChoice,
  Fit,
  FitOptions,
  HistoryFit,
  LeftOut,
  OrderHistory,
  RowAccount,
  RowFilter,
  Summary,
} from './contract/types.ts';

/**
 * Derives order sizes, the order rate and demand along the route from a CSV, TSV or xlsx file of
 * order lines. Rejects with a `ScenarioError` whose `field` is the option that would settle it.
 */
export function fitOrders(bytes: Uint8Array, options: FitOptions = {}): Promise<Fit> {
  return new Promise((resolve) => {
    if (!ArrayBuffer.isView(bytes)) refuseFile('The file must be given as a Uint8Array.');
    const checked = checkOptions(options);
    resolve(fitTable(readTable(bytes, checked), checked));
  });
}
