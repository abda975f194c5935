// The rows that a report puts between its lines: totals, headings, rules and remarks.
import { endsInCount } from '../cells/stamps.ts';
import type { Role } from '../contract/types.ts';
import { headerScores } from '../names/name-score.ts';
import { isFilled, type Header } from './header.ts';

const totalWord =
  /^((grand|sub|eind|end|zwischen|sous)[ -]?)?(totals?|totaal|totaux|totales?|sum|summe|somme|suma|gesamt(summe|ergebnis)?|razem|celkem|итого|всего|合计|总计|合計)( g[eé]n[eé]ral)?\s*(:.*|\(.*\))?$/i;

/** As spreadsheets write them under each order: "100 Total", "Totaal 100". */
const subtotal = /^\S+ (total|totaal|ergebnis|summe)$|^(total|totaal|summe|somme) \S+$/i;

const ruleSigns = '-=_+─';

/** A line drawn across the page. */
export const isRule = (row: string[]): boolean =>
  /^\s*[-=_+─]{4}/.test(row.find(isFilled) ?? '') && row.every((cell) => /^[-=_+─| ]*$/.test(cell));

export class Decoration {
  readonly #header: Header;
  /** By their names. Which columns really have the roles is settled later. */
  readonly #orders: number[];
  readonly #lines: number[];
  readonly #keys: number[];

  /** Whether the first row is a group's heading. */
  #isGrouped: boolean | undefined;

  constructor(header: Header) {
    const scores = headerScores(header.names);
    const named = (...roles: Role[]) =>
      header.names.flatMap((_, i) => (roles.some((role) => scores[role][i]) ? [i] : []));
    this.#header = header;
    this.#orders = named('order');
    this.#lines = named('item', 'location').filter((i) => !this.#orders.includes(i));
    this.#keys = named('order', 'item', 'date');
  }

  /** Undefined for a row that may be a line. */
  reasonFor(row: string[]): 'total' | 'heading' | undefined {
    const { names, cells, usualFilled } = this.#header;
    this.#isGrouped ??= this.#looksLikeHeading(row);
    const place = row.findIndex(isFilled);
    const first = row[place]?.trim() ?? '';
    const isHeader = (cell: string, i: number) => cell === row[i]?.replace('\ufeff', '').trim();
    if (first.endsWith(cells[place] ?? '') && cells.length > 0 && cells.every(isHeader))
      return 'total';
    if (ruleSigns.includes(first.charAt(0)) && isRule(row)) return 'total';
    const filled = row.reduce((sum, cell) => sum + (isFilled(cell) ? 1 : 0), 0);
    if (filled >= names.length && names.length > 2) return undefined;
    if (totalWord.test(first) || (filled < usualFilled && subtotal.test(first))) return 'total';
    // Among items, "Eggs (12)" may be one, on an order's further line.
    if (this.#looksLikeHeading(row) && (this.#isGrouped || !this.#lines.includes(0)))
      return 'heading';
    // An order's further lines may hold nothing but their item.
    const isRemark = filled === 1 && usualFilled > 2 && this.#mayBeRemark(place);
    return isRemark ? 'total' : undefined;
  }

  /** A report may print an order's number alone, above lines that lack it. */
  underHeading(row: string[], above: string[]): string[] {
    const [place = -1, other] = above.flatMap((cell, i) => (cell.trim() ? [i] : []));
    const number = above[place] ?? '';
    const isHeaded = other === undefined && this.#orders.includes(place) && /\d/.test(number);
    if (!isHeaded || row[place]?.trim()) return row;
    return this.#header.names.map((_, i) => (i === place ? number : (row[i] ?? '')));
  }

  #looksLikeHeading(row: string[]): boolean {
    if (!endsInCount(row[0]?.trim() ?? '')) return false;
    const others = this.#keys.filter((i) => i > 0);
    return others.length > 0 && others.every((i) => !row[i]?.trim());
  }

  /** Where no name says which column has the items, any but the first may. */
  #mayBeRemark(place: number): boolean {
    return this.#lines.length > 0
      ? !this.#lines.includes(place)
      : place === 0 || this.#keys.includes(place);
  }
}
