// Keeps the account of the rows that become no lines.
import { count, shorten } from '#text/words.ts';
import type { LeftOut, Reason } from './types.ts';

const longestExample = 120;

const sentences = {
  title: (rows) => `Skipped ${rows} of titles or units around the header.`,
  total: (rows) => `Skipped ${rows} of totals, remarks or repeated headers.`,
  heading: (rows) => `Skipped ${rows} with the heading of a group.`,
  noPartner: (rows, table) => `Left out ${rows} whose order is not in ${table}.`,
  noOrder: (rows) => `Left out ${rows} without an order number.`,
  filter: (rows, which) => `Left out ${rows} ${which}.`,
  quantity: (rows) => `Dropped ${rows} with a quantity of 0 or less.`,
  noItem: (rows) => `Left out ${rows} without any item.`,
  repeat: (rows, columns) => `Merged ${rows} into another with the same ${columns}.`,
  largeOrder: (rows, orders) => `Left out ${orders}, with ${rows}.`,
} satisfies Record<Reason, (rows: string, detail: string) => string>;

export class Ledger {
  readonly #entries = new Map<string, Omit<LeftOut, 'note'> & { detail: string }>();

  /** `detail` completes the reason's sentence. `cells` are only asked of the first row. */
  add(reason: Reason, cells: () => string[], detail = '', rows = 1): void {
    if (rows === 0) return;
    const entry = this.#entries.get(reason + detail);
    if (entry) return void (entry.rows += rows);
    const filled = cells().flatMap((cell) => cell.trim() || []);
    const example = shorten(filled.join(' | '), longestExample);
    this.#entries.set(reason + detail, { reason, rows, example, detail });
  }

  get leftOut(): LeftOut[] {
    return [...this.#entries.values()].map(({ detail, ...entry }) => ({
      ...entry,
      note: sentences[entry.reason](count(entry.rows, 'row'), detail),
    }));
  }
}
