// Which rows are not this warehouse's picks.
import { total } from '#text/sequences.ts';
import { count, quote } from '#text/words.ts';
import { refuseOption } from '../contract/refusals.ts';
import type { FitOptions, RowFilter } from '../contract/types.ts';
import * as marks from '../names/marks.ts';
import { conceptsIn, type Word } from '../names/words.ts';
import type { Column } from '../reading/column.ts';
import type { Table } from '../reading/table.ts';
import {
  anyDate,
  fewValues,
  hasFewValues,
  isDate,
  valuesOf,
  type ColumnValues,
} from './column-values.ts';
import { chosenColumn, type Guess } from './guess-columns.ts';

export interface Filter extends ColumnValues {
  leftOut: string[];
  /** Completes "Left out 3 rows …". */
  why: string;
}

interface Suspicion {
  /** Completes "Left out 3 rows …". */
  why: string;
  /** Which of a column's values are suspect, if the column can say so at all. */
  testFor(column: Column, guess: Guess): ((value: string) => boolean) | false;
}

/** A column's first texts are enough to show a kind of row that matters. */
const sampleTexts = 2000;

const isStatus = (column: Column, { named }: Guess) =>
  hasFewValues(column) && !named.item.includes(column);

/** Under a header such as "Cancelled at" or "Voided", the values that say so. */
function cancelledTest({ givenName }: Column, { columns: { quantity } }: Guess) {
  // Beside "Ordered" and "Shipped", "Cancelled" counts pieces.
  const isAmount =
    marks.saysAmount(givenName) || conceptsIn(quantity?.givenName ?? '').join() === 'ordered';
  if (isAmount || !(marks.saysCancelled(givenName) || marks.saysCancellation(givenName)))
    return undefined;
  if (marks.saysReason(givenName)) return (value: string) => !marks.saysNone(value);
  return (value: string) =>
    marks.saysYes(value) || marks.saysCancelled(value) || value === anyDate || isDate(value);
}

const suspicions: Suspicion[] = [
  {
    why: 'that were cancelled',
    testFor: (column, guess) =>
      cancelledTest(column, guess) ?? (isStatus(column, guess) && marks.saysCancelled),
  },
  {
    why: 'that a marketplace fulfils from its own stock',
    testFor: (column) =>
      hasFewValues(column) &&
      (marks.saysFulfilment(column.givenName) || column.texts.some(marks.saysSeller)) &&
      marks.saysMarketplace,
  },
  {
    why: 'of goods coming in',
    testFor(column, guess) {
      const { location, order } = guess.columns;
      if (column === location) return marks.saysSupplier;
      // A till's "Receipt" is a sale, unless other rows are said to go out.
      const isMovement =
        column === order || (isStatus(column, guess) && marks.saysMovement(column.givenName));
      return (
        isMovement &&
        column.texts.slice(0, sampleTexts).some(marks.saysOutbound) &&
        marks.saysInbound
      );
    },
  },
];

const rowsLeftOut = ({ values, rows, leftOut }: Filter) =>
  total(rows.filter((_, i) => leftOut.includes(values[i] ?? '')));

const mostNamed = 3;

function valueWords({ name }: Column, leftOut: string[]): string {
  const shown = leftOut
    .slice(0, mostNamed)
    .map((value) => (/^\(.*\)$/.test(value) ? value.slice(1, -1) : value ? quote(value) : 'empty'));
  return `${quote(name)} is ${shown.join(' or ')}${leftOut.length > mostNamed ? `, or one of ${leftOut.length - mostNamed} more` : ''}`;
}

/** For each suspicion, the column that finds most rows, and of equals the one with fewest values. */
function suggested(table: Table, guess: Guess): Filter[] {
  return suspicions.flatMap(({ why, testFor }) =>
    table.columns
      .flatMap((column) => {
        const isSuspect = testFor(column, guess);
        if (!isSuspect || !column.texts.slice(0, sampleTexts).some(isSuspect)) return [];
        const values = valuesOf(column, guess.columns.order);
        const leftOut = values.values.filter(isSuspect);
        return [{ ...values, leftOut, why: `${why}: ${valueWords(column, leftOut)}` }];
      })
      .sort((a, b) => rowsLeftOut(b) - rowsLeftOut(a) || a.leftOut.length - b.leftOut.length)
      .slice(0, 1),
  );
}

function given(table: Table, guess: Guess, filter: RowFilter): Filter[] {
  const column = chosenColumn(table, 'leaveOut', filter.column);
  if (!column) return [];
  const values = valuesOf(column, guess.columns.order);
  const stranger = filter.values.find(
    (value) => !values.values.includes(value) && !column.texts.includes(value),
  );
  if (stranger !== undefined) {
    const known = values.values.slice(0, fewValues).map(quote).join(', ');
    refuseOption(
      'leaveOut',
      `${quote(column.name)} has no value ${quote(stranger)} to leave out. It has ${known}.`,
    );
  }
  return [
    { ...values, leftOut: filter.values, why: `in which ${valueWords(column, filter.values)}` },
  ];
}

const notSites: Word[] = ['order', 'invoice', 'price', 'quantity', 'stock', 'attribute'];

/** It names one of a few shops or warehouses. */
const namesSites = (column: Column, { columns }: Guess) =>
  (marks.saysShop(column.givenName) || marks.saysWarehouse(column.givenName)) &&
  !conceptsIn(column.givenName).some((word) => notSites.includes(word)) &&
  !Object.values(columns).includes(column) &&
  column.texts.length > 2 &&
  hasFewValues(column);

/** The user's filters, or else the suggested ones. One that leaves nothing out is only on offer. */
export function filtersOf(
  table: Table,
  guess: Guess,
  { leaveOut }: FitOptions,
  notes: string[],
): Filter[] {
  if (leaveOut) return leaveOut.flatMap((filter) => given(table, guess, filter));
  const filters = suggested(table, guess).map((filter) => {
    if (rowsLeftOut(filter) < table.rows) return filter;
    notes.push(`The file seems to hold only rows ${filter.why}. They were kept.`);
    return { ...filter, leftOut: [] };
  });
  const site = table.columns.find((column) => namesSites(column, guess));
  if (!site) return filters;
  notes.push(
    `${quote(site.name)} has ${count(site.texts.length - 1, 'value')}, which all count. If only some are picked here, leave the others out.`,
  );
  return [...filters, { ...valuesOf(site, guess.columns.order), leftOut: [], why: '' }];
}

/** Whether the filter leaves a row out. */
export function testOf({
  column,
  values,
  valueOfText,
  ids,
  leftOut,
}: Filter): (row: number) => boolean {
  const unwanted = new Set(leftOut);
  const isOut = column.texts.map(
    (text, id) => unwanted.has(text) || unwanted.has(values[valueOfText[id] ?? 0] ?? text),
  );
  return (row) => isOut[ids[row] ?? 0] ?? false;
}
