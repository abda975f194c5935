// Some tables have one order a row, with its items listed in a cell or in numbered columns.
import { count, quote } from '#text/words.ts';
import { Ledger } from '../contract/ledger.ts';
import { nameScore } from '../names/name-score.ts';
import { atRows, cellOf, ColumnBuilder, type Column } from './column.ts';
import { cellsOf, checkRows, type Table } from './table.ts';

const sampleRows = 1000;

/** As shops pack lines into a cell: "name:Tea|product_id:7|quantity:1;name:Honey|…" */
const packedIds = [/(?<![a-z])product[ _]?id: ?([^,;|]+)/gi, /(?<![a-z])sku: ?([^,;|]+)/gi];

function packedItems(cell: string): string[] | undefined {
  return packedIds
    .map((pattern) => Array.from(cell.matchAll(pattern), ([, id = '']) => id))
    .find(({ length }) => length > 0);
}

const listedItems = (cell: string): string[] =>
  packedItems(cell) ??
  cell
    .replace(/^[[{(]|[\]})]$/g, '')
    .split(/[,;|\n]/)
    .map((item) => item.trim().replace(/^(['"])(.*)\1$|^\d+ ?[x×] /, '$2'))
    .filter(Boolean);

/** Unlike the parts of "Bolt, steel, M8", an item turns up first in one cell and later in another. */
function holdsLists({ texts }: Column): boolean {
  const lists = texts.slice(1, sampleRows).map(listedItems);
  const long = lists.filter(({ length }) => length > 1);
  const later = new Set(long.flatMap((items) => items.slice(1)));
  const moving = lists.filter(([first = '']) => later.has(first));
  const varies = new Set(lists.map(({ length }) => length)).size > 1;
  return (
    varies && long.length >= Math.max(2, 0.3 * lists.length) && moving.length >= 0.3 * lists.length
  );
}

/** "SKU 1", "SKU 2", …: of such series, the one whose name most surely means an item. */
function numberedItems(columns: Column[]): Column[] {
  const series = new Map<string, Column[]>();
  for (const column of columns) {
    const stem = column.givenName.replace(/\d+/, ' ');
    if (stem !== column.givenName) series.set(stem, [...(series.get(stem) ?? []), column]);
  }
  const [best] = [...series]
    .map(([stem, members]) => ({ members, score: nameScore('item', stem) }))
    .filter(({ members, score }) => score > 0 && members.length > 1)
    .filter(({ members: [first] }) => first && first.texts.length > 1)
    .sort((a, b) => b.score - a.score);
  return best?.members ?? [];
}

interface Lists {
  columns: Column[];
  itemsIn(cell: string): string[];
}

function findLists(columns: Column[]): Lists | undefined {
  const named = columns.filter(({ givenName }) => nameScore('item', givenName) > 0);
  const isPacked = ({ texts }: Column) => packedItems(texts[1] ?? '') !== undefined;
  const numbered = numberedItems(columns);
  const isPlainItem = (column: Column) => !/\d/.test(column.givenName) && !isPacked(column);
  if (numbered.length > 0 && !named.some(isPlainItem))
    return { columns: numbered, itemsIn: (cell) => packedItems(cell) ?? (cell ? [cell] : []) };
  const list = columns.find(isPacked) ?? (columns.length === 1 ? columns : named).find(holdsLists);
  return list && { columns: [list], itemsIn: listedItems };
}

const namesOrders = ({ givenName }: Column) => nameScore('order', givenName) > 0;
const repeatsOrders = (column: Column) =>
  namesOrders(column) && column.texts.length > 2 && column.texts.length <= 0.9 * column.ids.length;

/** The table with one row per item, if it has one per order. */
export function withListsUnrolled(table: Table): Table {
  const hasLines = table.isBaskets || table.columns.some(repeatsOrders);
  const lists = hasLines ? undefined : findLists(table.columns);
  if (!lists) return table;

  const describesItems = ({ givenName }: Column) =>
    /\d/.test(givenName) || nameScore('item', givenName) + nameScore('quantity', givenName) > 0;
  const others = table.columns.filter(
    (column) => !lists.columns.includes(column) && !describesItems(column),
  );
  const [baskets, items] = [new ColumnBuilder(), new ColumnBuilder()];
  const sources: number[] = [];
  const ledger = new Ledger();
  let { read } = table;
  for (let row = 0; row < table.rows; row++) {
    const listed = lists.columns.flatMap((column) => lists.itemsIn(cellOf(column, row)));
    if (listed.length === 0) ledger.add('noItem', () => cellsOf(table, row));
    else read += listed.length - 1;
    for (const item of listed) {
      checkRows(sources.push(row), others.length + 2);
      baskets.add(String(row + 1));
      items.add(item);
    }
  }
  const repeated = others.map((column) => atRows(column, sources));
  const { name = '' } = lists.columns[0] ?? {};
  const where = `${quote(name)}${lists.columns.length > 1 ? ' and the columns like it' : ''}`;
  return {
    ...table,
    columns: [
      ...(others.some(namesOrders) ? [] : [baskets.finish('Row of the file', 'Order')]),
      ...repeated,
      items.finish(name, 'SKU'),
    ],
    rows: sources.length,
    read,
    leftOut: [...table.leftOut, ...ledger.leftOut],
    isBaskets: true,
    notes: [
      ...table.notes,
      `Read as a basket file: each of its ${count(table.rows, 'row')} is one order, with its items in ${where}.`,
    ],
  };
}
