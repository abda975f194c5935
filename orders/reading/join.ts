// ERP systems and databases keep an order's date in one table, and its lines in another.
import { count, quote } from '#text/words.ts';
import { Ledger } from '../contract/ledger.ts';
import { asChoices, Question } from '../contract/refusals.ts';
import type { FitOptions } from '../contract/types.ts';
import { saysShop } from '../names/marks.ts';
import { bestName, headerScores, rolesNamedIn, tierScore } from '../names/name-score.ts';
import { conceptsIn, type Word } from '../names/words.ts';
import { atRows, paired, rowsPerText, type Column } from './column.ts';
import type { Part } from './part.ts';
import { readParts } from './read-parts.ts';
import { cellsOf, checkRows, type Table } from './table.ts';

/** A table of orders may list a few twice. */
const uniqueShare = 0.9;

/** The share of the lines' orders that a table must hold to be theirs. Returns or invoices hold a part. */
const neededShare = { ifLinesStandAlone: 0.9, ifCalledOrders: 0.1, otherwise: 0.5 };

const orderWords: Word[] = ['order', 'invoice', 'document', 'delivery', 'sales'];
/** "shop/orders.csv", but not "order_reviews.csv" */
const isCalledOrders = ({ name }: Part) => {
  const stem = name.replace(/^.*\/|\.\w+$|head(er)?s?|kopf|data(set)?/gi, '');
  return orderWords.includes(conceptsIn(stem).at(-1) ?? 'other');
};

const dateScore = (names: string[]) => bestName('date', names).score;
/** An empty column has no say. */
const givenNames = ({ columns }: Table) =>
  columns.map(({ givenName, texts }) => (texts.length > 1 ? givenName : ''));
const hasOwnDates = (lines: Table) =>
  dateScore(givenNames(lines)) > tierScore('date', 'shippingDate');
const isSameName = (a: Column, b: Column) => a.name.toLowerCase() === b.name.toLowerCase();

/** Those with dates that are named at least as well as the lines' own, the best first. */
function likelyOrderTables(lines: Table, others: Part[]): Part[] {
  const scoreOf = ({ header }: Part) => dateScore(header.names);
  const needed = Math.max(1, dateScore(givenNames(lines)));
  return others
    .filter((part) => (part.header.roles.has('order') || isCalledOrders(part)) && !part.isHidden)
    .filter(
      ({ name }) => !conceptsIn(name).some((word) => word === 'returned' || word === 'ordered'),
    )
    .filter((part) => scoreOf(part) >= needed)
    .sort(
      (a, b) => Number(isCalledOrders(b)) - Number(isCalledOrders(a)) || scoreOf(b) - scoreOf(a),
    );
}

interface Link {
  key: Column;
  /** For each text of `key`, its order's row, or −1. */
  orderRows: Int32Array;
  matches: number;
}

/** One export may pad a number with zeros, and another not. */
const plainKey = (text: string) => text.replace(/^0+(?=\d+$)/, '');

function linkBy(key: Column, { texts, ids }: Column): Link {
  const rowOf = new Map<string, number>();
  for (let row = ids.length - 1; row >= 0; row--) rowOf.set(texts[ids[row] ?? 0] ?? '', row);
  for (const [text, row] of rowOf) if (!rowOf.has(plainKey(text))) rowOf.set(plainKey(text), row);
  const orderRows = Int32Array.from(key.texts, (text) =>
    text ? (rowOf.get(text) ?? rowOf.get(plainKey(text)) ?? -1) : -1,
  );
  return { key, orderRows, matches: orderRows.filter((row) => row >= 0).length };
}

/** The pair of columns that matches most order numbers. In a database, the orders' own is just "id". */
function bestLink(lines: Table, orders: Table, isCalled: boolean): Link | undefined {
  const [inLines, inOrders] = [lines, orders].map((table) => headerScores(givenNames(table)).order);
  const isId = ({ givenName }: Column) =>
    conceptsIn(givenName).every((word) => word === 'id' || word === 'name');
  // Where each shop counts its own orders, the number is only half of the key.
  const isShared = (own: Column) =>
    saysShop(own.givenName) && lines.columns.some((other) => isSameName(own, other));
  const shop = orders.columns.find(isShared);
  const inShop = (column: Column, { columns }: Table) =>
    columns.filter((other) => shop && isSameName(other, shop)).reduce(paired, column);
  const isKey = ({ texts }: Column) => texts.length > uniqueShare * orders.rows;
  const linksBy = (key: Column, own: Column) => {
    if (isKey(own)) return [linkBy(key, own)];
    return isKey(inShop(own, orders)) ? [linkBy(inShop(key, lines), inShop(own, orders))] : [];
  };
  const pairs = orders.columns.flatMap((own) => {
    const namesOrder = Boolean(inOrders?.[orders.columns.indexOf(own)]) || (isCalled && isId(own));
    return lines.columns
      .filter((key, i) =>
        inLines?.[i] ? namesOrder : isCalled && !isId(key) && isSameName(key, own),
      )
      .flatMap((key) =>
        linksBy(key, own).map((link) => ({ ...link, isNamesake: isSameName(key, own) })),
      );
  });
  return pairs
    .filter(({ matches }) => matches > 0)
    .sort((a, b) => b.matches - a.matches || Number(b.isNamesake) - Number(a.isNamesake))[0];
}

function joinedTable(lines: Table, orders: Table, name: string, { key, orderRows }: Link): Table {
  // A line with a date of its own needs no partner. One without a number may belong to that above.
  const needsPartner = !hasOwnDates(lines);
  const [ledger, kept, partners] = [new Ledger(), [] as number[], [] as number[]];
  let isAlone = false;
  key.ids.forEach((id, row) => {
    const partner = orderRows[id] ?? -1;
    if (id > 0) isAlone = partner < 0;
    if (isAlone && needsPartner)
      return ledger.add('noPartner', () => cellsOf(lines, row), quote(name));
    kept.push(row);
    partners.push(partner);
  });
  // Both tables may have a status. Of two columns that could have the same role, the lines' own counts.
  const added = orders.columns.flatMap((own) => {
    const namesake = lines.columns.find((other) => isSameName(own, other));
    if (!namesake) return own;
    const isRival =
      namesake.texts.length > 1 &&
      (namesake.name === key.name || rolesNamedIn([own.givenName]).size > 0);
    return isRival ? [] : { ...own, name: `${own.name} (${name})` };
  });
  checkRows(kept.length, lines.columns.length + added.length);

  const withoutLines = orders.rows - new Set(orderRows.filter((row) => row >= 0)).size;
  const alone = rowsPerText(key).reduce(
    (sum, rows, id) => sum + (id > 0 && orderRows[id] === -1 ? rows : 0),
    0,
  );
  const notes = [
    `Joined the ${count(orders.rows, 'order')} of ${quote(name)} to their lines by ${quote(key.name)}.`,
    withoutLines > 0 &&
      `No lines were found for ${count(withoutLines, 'order')} of ${quote(name)}.`,
    alone > 0 &&
      !needsPartner &&
      `Kept ${count(alone, 'row')} whose order is not in ${quote(name)}.`,
  ];
  return {
    ...lines,
    columns: [
      ...lines.columns.map((column) => (kept.length < lines.rows ? atRows(column, kept) : column)),
      ...added.map((column) => atRows(column, partners)),
    ],
    rows: kept.length,
    leftOut: [...lines.leftOut, ...ledger.leftOut],
    notes: [...lines.notes, ...notes.filter((note) => note !== false)],
  };
}

/** The lines, each with the cells of its order, if one of the `others` has a row per order. */
export function withOrderTable(lines: Table, others: Part[], options: FitOptions): Table {
  const { orderTable } = options;
  const likely = likelyOrderTables(lines, others);
  const wanted =
    orderTable === undefined ? likely : others.filter(({ name }) => name === orderTable);
  const names = [...new Set([...likely, ...wanted])].map(({ name }) => name);
  // Whoever names the lines' table asks for all of it.
  const isWanted = hasOwnDates(lines) || (options.entry ?? options.sheet) !== undefined;
  const tried = new Set<string>();
  for (const part of wanted) {
    const header = part.header.names.join();
    if (tried.has(header) || part.head.length <= part.header.firstDataRow) continue;
    tried.add(header);
    // The orders may be split by month, as their lines are.
    const rest = others.filter((other) => other !== part && other.header.names.join() === header);
    const orders = readParts([part, ...rest], { layout: 'lines' }, () => undefined);
    const isCalled = isCalledOrders(part);
    const link = bestLink(lines, orders, orderTable !== undefined || isCalled);
    const needed = isWanted ? 'ifLinesStandAlone' : isCalled ? 'ifCalledOrders' : 'otherwise';
    if (link && (orderTable || link.matches >= neededShare[needed] * (link.key.texts.length - 1)))
      return {
        ...joinedTable(lines, orders, part.name, link),
        orderTables: { names, chosen: part.name },
      };
  }
  if (typeof orderTable === 'string') {
    throw new Question(
      'orderTable',
      `${quote(orderTable)} is no table with a row for each of these orders.`,
      [
        { value: null, label: 'Join no table' },
        ...asChoices(names.filter((name) => name !== orderTable)),
      ],
    );
  }
  return names.length > 0 ? { ...lines, orderTables: { names, chosen: null } } : lines;
}
