// Basket files have one order a row, with its items side by side.
import { count } from '#text/words.ts';
import { cleaned } from '../cells/cleaning.ts';
import { parseStamp } from '../cells/stamps.ts';
import { refuseFile } from '../contract/refusals.ts';
import { ColumnBuilder } from './column.ts';
import { mostCommon, widthOf } from './header.ts';
import { checkRows, RowSink, type Table } from './table.ts';

export interface BasketShape {
  firstDataRow: number;
  /** The columns before it hold a basket's number, date or size. */
  firstItem: number;
  dateColumn: number | undefined;
}

const ticked = /^([1-9]\d?|true|t|y|yes|x)$/i;
const unticked = /^(|0|false|f|n|no)$/i;

/** "Item 1, Item 2, …" or "0, 1, …", apart from a first name. */
function isNumberedHeader(cells: string[]): boolean {
  const names = cells.slice(1, widthOf(cells));
  const numbers = names.map((cell) => Number(/(?<!\d)\d+$/.exec(cell) ?? NaN));
  const stems = new Set(names.map((cell) => cell.replace(/(?<!\d)\d+$/, '')));
  const [first = NaN] = numbers;
  const countsUp = first <= 2 && numbers.every((number, i) => number === first + i);
  return names.length >= 2 && stems.size === 1 && countsUp;
}

/** Its values turn up in later columns too, as items do. */
function sharedShare(rows: string[][], column: number): number {
  const later = new Set(rows.flatMap((cells) => cells.slice(column + 1)));
  const own = rows.flatMap((cells) => cells[column] || []);
  return own.filter((cell) => later.has(cell)).length / own.length;
}

const holdsDates = (rows: string[][], column: number) =>
  rows.every((cells) => /\D/.test(cells[column] ?? '') && parseStamp(cells[column] ?? ''));

function describesBasket(rows: string[][], column: number): boolean {
  const cells = rows.map((row) => row[column] ?? '');
  const holdsSizes = rows.every((row, i) => Number(cells[i]) === widthOf(row) - column - 1);
  const holdsIds = cells.every((cell) => /\d/.test(cell)) && new Set(cells).size === rows.length;
  const isFollowed = rows.every((row) => widthOf(row) > column + 1);
  return isFollowed && (holdsSizes || holdsIds || holdsDates(rows, column));
}

function shapeOf(head: string[][]): BasketShape & { rows: string[][] } {
  const all = head.map((row) => row.map(cleaned));
  const start = all.findIndex((cells) => widthOf(cells) > 0);
  const [first = []] = all.slice(start);
  const spansAll = all.every((cells) => widthOf(cells) <= widthOf(first));
  const firstDataRow = spansAll && isNumberedHeader(first) ? start + 1 : 0;
  const rows = all.slice(firstDataRow).filter((cells) => widthOf(cells) > 0);
  let firstItem = 0;
  let dateColumn;
  for (; rows.length > 1 && describesBasket(rows, firstItem); firstItem++)
    if (holdsDates(rows, firstItem)) dateColumn ??= firstItem;
  return { firstDataRow, firstItem, dateColumn, rows };
}

export const basketShape = (head: string[][]): BasketShape => shapeOf(head);

/** Rows of many lengths, without gaps, in which an item can stand in any column. */
export function looksLikeBaskets(head: string[][], hasHeader: boolean): boolean {
  const { rows, firstItem, firstDataRow } = shapeOf(head);
  if (rows.length < 3 || (hasHeader && firstDataRow === 0)) return false;
  const widths = rows.map(widthOf);
  const usual = mostCommon(widths);
  const alike = widths.filter((width) => width === usual).length / rows.length;
  const gapless = rows.filter((cells, i) => cells.slice(0, widths[i]).every(Boolean));
  if (gapless.length < 0.95 * rows.length) return false;
  if (new Set(widths).size >= 5 && alike < 0.5) return true;
  return alike <= 0.8 && (firstDataRow > 0 || sharedShare(rows, firstItem) >= 0.2);
}

const fewestTickColumns = 4;

/** A column for each item, with a tick or a count where the basket has it. Most have none. */
export function tickShape(head: string[][], firstDataRow: number): BasketShape | undefined {
  const rows = head.slice(firstDataRow).filter((row) => row.some(Boolean));
  const columns = (rows[0] ?? []).map((_, i) => rows.map((row) => cleaned(row[i] ?? '')));
  const isUnticked = (cell: string) => unticked.test(cell);
  const holdsTicks = (cells: string[]) =>
    (cells.some(isUnticked) || new Set(cells).size === 1) &&
    cells.every((cell) => isUnticked(cell) || ticked.test(cell));
  const firstItem = columns.findLastIndex((cells) => !holdsTicks(cells)) + 1;
  const items = columns.slice(firstItem).filter((cells) => !cells.every(isUnticked));
  const hasRowPerOrder = columns
    .slice(0, Math.min(firstItem, 1))
    .every((cells) => new Set(cells).size === rows.length);
  if (items.length < Math.max(fewestTickColumns, firstItem) || !hasRowPerOrder) return undefined;
  const dateColumn = columns.slice(0, firstItem).findIndex((_, i) => holdsDates(rows, i));
  return { firstDataRow, firstItem, dateColumn: dateColumn < 0 ? undefined : dateColumn };
}

/** Turns each basket into one row per item. */
export class BasketBuilder extends RowSink {
  readonly #shape: BasketShape;
  readonly #tickedItems: string[] | undefined;
  readonly #orders = new ColumnBuilder();
  readonly #items = new ColumnBuilder();
  readonly #dates = new ColumnBuilder();
  #baskets = 0;

  /** With `tickedItems`, each column stands for the item of that name. */
  constructor(shape: BasketShape, tickedItems?: string[]) {
    super();
    this.#shape = shape;
    this.#tickedItems = tickedItems;
  }

  add(row: string[]): void {
    const { firstItem, dateColumn = -1 } = this.#shape;
    const cells =
      this.#tickedItems?.map((name, i) => (ticked.test(row[i] ?? '') ? name : '')) ?? row;
    const items = cells.slice(firstItem).filter(cleaned);
    if (items.length === 0) return this.skip('noItem', row);
    this.read += items.length;
    const basket = String(++this.#baskets);
    checkRows((this.rows += items.length), 3);
    for (const item of items) {
      this.#orders.add(basket);
      this.#items.add(item);
      this.#dates.add(row[dateColumn] ?? '');
    }
  }

  finish(): Table {
    if (this.rows === 0) refuseFile('The file has no rows with items.');
    const columns = [this.#orders.finish('Basket'), this.#items.finish('Item')];
    if (this.#shape.dateColumn !== undefined) columns.push(this.#dates.finish('Date'));
    const notes = [
      `Read as a basket file: each of its ${count(this.#baskets, 'row')} is one order.`,
    ];
    const { rows, read, ledger } = this;
    return { columns, rows, read, leftOut: ledger.leftOut, isBaskets: true, notes };
  }
}
