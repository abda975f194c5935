import { refuseFile } from '../contract/refusals.ts';
import type { FitOptions } from '../contract/types.ts';
import { BasketBuilder, basketShape, looksLikeBaskets, tickShape } from './baskets.ts';
import { isRule } from './decoration.ts';
import { mostCommon, type Header } from './header.ts';
import type { Part } from './part.ts';
import { TableBuilder, type RowSink } from './table.ts';

export interface Layout extends Pick<Header, 'headerRow' | 'firstDataRow'> {
  sink: RowSink;
}

/** A table may have a rule above and below its header, and one at its end. */
const fewestBlocks = 4;
/** In a table, at least this share of rows have as many cells as each other. */
const tableShare = 0.6;
/** In a printed report, more than these shares of rows are lined up with spaces, or hold a price. */
const [spacedShare, pricedShare] = [0.5, 0.25];
const priceOrTime = /^\W?\d+[.,]\d\d( ?\W)?$|^\d\d?:\d\d(:\d\d)?$|^\*+$/;

/** Blocks with a rule or a header each, unlike rows with prices among them, or columns that only spaces line up. */
function looksPrinted({ head, header: { roles, cells: headerCells } }: Part): boolean {
  const rows = head
    .filter((row) => !isRule(row))
    .map((row) => row.flatMap((cell) => cell.trim() || []))
    .filter(({ length }) => length > 0);
  const spaced = rows.filter(([cell = '', other]) => !other && /\S {2,}\S.* {2,}\S/.test(cell));
  if (spaced.length > spacedShare * rows.length) return true;
  if (roles.has('order') && (roles.has('item') || roles.has('location'))) return false;

  const isHeader = (row: string[]) => headerCells.every((cell, i) => cell === row[i]?.trim());
  const headers = headerCells.length > 1 && !roles.has('order') ? head.filter(isHeader).length : 0;
  if (Math.max(head.filter(isRule).length, headers) >= fewestBlocks) return true;

  const usual = mostCommon(rows.map(({ length }) => length));
  if (rows.filter(({ length }) => length === usual).length >= tableShare * rows.length)
    return false;
  const priced = rows.filter((cells) => cells.slice(1).some((cell) => priceOrTime.test(cell)));
  return roles.size < 2 && priced.length > pricedShare * rows.length;
}

const basketLayout = (firstDataRow: number, sink: RowSink): Layout => ({
  headerRow: firstDataRow - 1,
  firstDataRow,
  sink,
});

/** From a file's first rows: where its data start, and what makes a table of them. */
export function layoutOf(part: Part, { layout }: FitOptions): Layout {
  const { head, header } = part;
  const { headerRow, firstDataRow, names, roles } = header;
  const mayHaveTicks = layout ? layout === 'baskets' : !(roles.has('item') && roles.has('order'));
  // Item codes in a header look like data.
  const [items = [], start] = header.cells.length > 0 ? [names, firstDataRow] : [head[0], 1];
  const ticks =
    mayHaveTicks && items.some((item) => /\D\d|[a-z]{2}/i.test(item)) && tickShape(head, start);
  if (ticks) return basketLayout(start, new BasketBuilder(ticks, items));
  if (!layout && looksPrinted(part)) {
    refuseFile(
      'The file is a printed report, laid out for reading, and no table. Export the data behind it as CSV or .xlsx, with one row per order line and the order number in each row.',
    );
  }
  if (layout ? layout === 'baskets' : looksLikeBaskets(head, roles.size > 1)) {
    const shape = basketShape(head);
    return basketLayout(shape.firstDataRow, new BasketBuilder(shape));
  }
  return { headerRow, firstDataRow, sink: new TableBuilder(header) };
}
