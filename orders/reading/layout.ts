import type { FitOptions } from '../contract/types.ts';
import { BasketBuilder, basketShape, looksLikeBaskets, looksLikeTicks } from './baskets.ts';
import type { Header } from './header.ts';
import { TableBuilder, type RowSink } from './table.ts';

export interface Layout {
  firstDataRow: number;
  sink: RowSink;
}

/** From a file's first rows: where its data start, and what makes a table of them. */
export function layoutOf(head: string[][], header: Header, { layout }: FitOptions): Layout {
  const { firstDataRow, names, roles } = header;
  const data = head.slice(firstDataRow).filter((row) => row.some(Boolean));
  if (layout !== 'lines' && !roles.has('item') && header.cells.length > 0 && looksLikeTicks(data)) {
    const hasIds = data.some(([first = '']) => Number(first) > 1 || /\D\d/.test(first));
    const shape = { firstDataRow, firstItem: hasIds ? 1 : 0, dateColumn: undefined };
    return { firstDataRow, sink: new BasketBuilder(shape, names) };
  }
  if (layout ? layout === 'baskets' : looksLikeBaskets(head, roles.size > 1)) {
    const shape = basketShape(head);
    return { firstDataRow: shape.firstDataRow, sink: new BasketBuilder(shape) };
  }
  return { firstDataRow, sink: new TableBuilder(header) };
}
