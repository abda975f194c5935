import type { FitOptions } from '../contract/types.ts';
import { BasketBuilder, basketShape, looksLikeBaskets, tickShape } from './baskets.ts';
import type { Header } from './header.ts';
import { TableBuilder, type RowSink } from './table.ts';

export interface Layout {
  firstDataRow: number;
  sink: RowSink;
}

/** From a file's first rows: where its data start, and what makes a table of them. */
export function layoutOf(head: string[][], header: Header, { layout }: FitOptions): Layout {
  const { firstDataRow, names, roles } = header;
  const mayHaveTicks = layout ? layout === 'baskets' : !(roles.has('item') && roles.has('order'));
  // Item codes in a header look like data.
  const [items = [], start] = header.cells.length > 0 ? [names, firstDataRow] : [head[0], 1];
  const ticks =
    mayHaveTicks && items.some((item) => /\D\d|[a-z]{2}/i.test(item)) && tickShape(head, start);
  if (ticks) return { firstDataRow: start, sink: new BasketBuilder(ticks, items) };
  if (layout ? layout === 'baskets' : looksLikeBaskets(head, roles.size > 1)) {
    const shape = basketShape(head);
    return { firstDataRow: shape.firstDataRow, sink: new BasketBuilder(shape) };
  }
  return { firstDataRow, sink: new TableBuilder(header) };
}
