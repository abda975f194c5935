import { checkOptions } from './contract/options.ts';
import { refuseFile } from './contract/refusals.ts';
import type { Fit, FitOptions, NamedBytes } from './contract/types.ts';
import { fitTable } from './fitting/fit-table.ts';
import { readTable } from './reading/read-table.ts';

export type {
  Arrivals,
  ColumnChoice,
  Fit,
  FitOptions,
  HistoryFit,
  LeftOut,
  NamedBytes,
  OrderHistory,
  RowAccount,
  RowFilter,
  Summary,
} from './contract/types.ts';

const isNamedBytes = (file: Partial<NamedBytes> | null) =>
  typeof file?.name === 'string' && ArrayBuffer.isView(file.bytes);

/**
 * Derives order sizes, the order rate and demand along the route from a CSV, TSV or xlsx file of
 * order lines, or from several files. Rejects with a `ScenarioError` whose `field` is the option that would settle it.
 */
export function fitOrders(file: Uint8Array | NamedBytes[], options: FitOptions = {}): Promise<Fit> {
  return new Promise((resolve) => {
    const files = Array.isArray(file) ? file : [{ name: '', bytes: file }];
    if (files.length === 0 || !files.every(isNamedBytes))
      refuseFile(
        'The file must be given as a Uint8Array, or as a list of objects with a name and such bytes.',
      );
    const checked = checkOptions(options);
    resolve(fitTable(readTable(files, checked), checked));
  });
}
