// Each of several shops or tills may count its own orders, so that one number stands for several.
import { mostly } from '#text/sequences.ts';
import { count, quote } from '#text/words.ts';
import { Question } from '../contract/refusals.ts';
import type { FitOptions } from '../contract/types.ts';
import { saysPicker, saysShop } from '../names/marks.ts';
import { conceptsIn, type Word } from '../names/words.ts';
import type { Column } from '../reading/column.ts';
import { mayBeOrderDate } from './reused-numbers.ts';
import { momentOf, type RowTimes } from './row-times.ts';

export interface ShopColumns {
  all: Column[];
  order: Column;
  item?: Column;
  date?: Column;
}

const mostShops = 1000;
/** Of the orders with several rows, so many show which columns split them. */
const sampleOrders = 2000;
/** Without a name to go by, fewer could be chance. */
const fewestAlike = 3;
const [half, nearlyAll] = [0.5, 0.9];
/** One order's lines may differ in these, and be stamped part by part. */
const partsOfOrders: Word[] = [
  'zone',
  'aisle',
  'bin',
  'task',
  'line',
  'warehouse',
  'attribute',
  'quantity',
  'price',
  'date',
  'time',
];

/** An order's rows by their shop. A row that names none goes with the one above. */
function byShop(rows: number[], shops: Column[]): number[][] {
  if (rows.length === 1) return [rows];
  const parts = new Map<string, number[]>();
  let key = '';
  for (const row of rows) {
    if (shops.some(({ ids }) => ids[row])) key = shops.map(({ ids }) => ids[row]).join();
    if (!parts.get(key)?.push(row)) parts.set(key, [row]);
  }
  return [...parts.values()];
}

/** Each row with the next one of the same date. */
const neighbours = (rows: number[], times: RowTimes | undefined) =>
  rows.slice(1).flatMap((row, i) => {
    const above = rows[i] ?? 0;
    return !times || times.dayOf(above) === times.dayOf(row) ? [[above, row] as const] : [];
  });

/** One order of a marketplace, or one pick list, may name several shops too. */
function separatesOrders(shop: Column, sample: number[][], times: RowTimes | undefined): boolean {
  const isNamed = saysShop(shop.givenName);
  const pairs = sample.flatMap((rows) => neighbours(rows, times));
  const isSplit = ([above, row]: readonly [number, number]) =>
    Boolean(shop.ids[above] && shop.ids[row]) && shop.ids[above] !== shop.ids[row];
  const [across, within] = [pairs.filter(isSplit), pairs.filter((pair) => !isSplit(pair))];
  const isTimed = times && pairs.some(([row]) => times.clockOf(row) > 0);
  // Without times of day, an order's rows stand together, and another shop's far from them.
  const isOneOrder = ([above, row]: readonly [number, number]) =>
    isTimed ? momentOf(times, above) === momentOf(times, row) : row === above + 1;
  const isApart = mostly(across, (pair) => !isOneOrder(pair), isNamed ? half : nearlyAll);
  if (isNamed && isTimed) return isApart;
  const isTelling = isNamed || (isTimed && Math.min(across.length, within.length) >= fewestAlike);
  return Boolean(isTelling) && isApart && mostly(within, isOneOrder, nearlyAll);
}

/** Splits the rows of a number that several shops or tills have given out. */
export function withShopsApart(
  orders: number[][],
  { all, order, item, date }: ShopColumns,
  times: RowTimes | undefined,
  { orderNumbers }: FitOptions,
  notes: string[],
): number[][] {
  if (orderNumbers === 'unique' || (date && !mayBeOrderDate(date))) return orders;
  const long = orders.filter(({ length }) => length > 1);
  const sample = long.filter((_, i) => i % Math.ceil(long.length / sampleOrders) === 0);
  const mayBeShop = ({ givenName, texts }: Column) =>
    texts.length > 2 &&
    texts.length <= mostShops &&
    !saysPicker(givenName) &&
    (saysShop(givenName) || !conceptsIn(givenName).some((word) => partsOfOrders.includes(word)));
  const found = all
    .filter((column) => column !== order && column !== item && mayBeShop(column))
    .filter((column) => separatesOrders(column, sample, times));
  // A customer or a clerk goes along with the shop, and has more values.
  const named = found.filter(({ givenName }) => saysShop(givenName));
  const shops =
    named.length > 0 ? named : found.sort((a, b) => a.texts.length - b.texts.length).slice(0, 1);
  if (shops.length === 0) return orders;

  const split = orders.map((rows) => byShop(rows, shops));
  const shared = split.filter(({ length }) => length > 1).length;
  const finding = `${count(shared, 'order number')} ${shared === 1 ? 'is' : 'are'} used under several values of ${shops.map(({ name }) => quote(name)).join(' or ')}.`;
  // Departments that pick their parts of one order look just the same.
  if (named.length === 0 && !orderNumbers) {
    throw new Question(
      'orderNumbers',
      `${finding} Are those shops or tills that each count their own orders?`,
      [
        { value: 'reused', label: 'Yes, they are different orders' },
        { value: 'unique', label: 'No, each number is one order' },
      ],
    );
  }
  notes.push(`${finding} Such a number counts as one order for each.`);
  return split.flat().sort(([a = 0], [b = 0]) => a - b);
}
