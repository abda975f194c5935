// Which rows are not this warehouse's picks.
import { total } from '#text/sequences.ts';
import { count, quote } from '#text/words.ts';
import { refuseOption } from '../contract/refusals.ts';
import type { FitOptions, RowFilter } from '../contract/types.ts';
import * as marks from '../names/marks.ts';
import { conceptsIn } from '../names/words.ts';
import type { Column } from '../reading/column.ts';
import type { Table } from '../reading/table.ts';
import { fewValues, valuesOf, type ColumnValues } from './column-values.ts';
import { isConstant, isEmpty } from './contents.ts';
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

const hasFewValues = ({ texts }: Pick<Column, 'texts'>) => texts.length <= fewValues + 1;
/** A product may well be called "Void fill". */
const isStatus = (column: Column, { named }: Guess) =>
  hasFewValues(column) && !named.item.includes(column);
const isShort = (value: string) => value.split(' ').length <= 4;

const suspicions: Suspicion[] = [
  {
    why: 'that were cancelled',
    testFor(column, guess) {
      const { givenName } = column;
      const isAmount =
        conceptsIn(givenName).some((word) => ['quantity', 'pieces', 'price'].includes(word)) ||
        /amount|fee|policy|total/i.test(givenName);
      if (marks.saysCancelled(givenName) && !marks.saysDeadline(givenName) && !isAmount)
        return (value) => value !== '' && !marks.saysNo(value) && !/^not?\b/i.test(value);
      return isStatus(column, guess) && ((value) => isShort(value) && marks.saysCancelled(value));
    },
  },
  {
    why: 'that a marketplace fulfils from its own stock',
    testFor: (column) =>
      hasFewValues(column) && marks.saysFulfilment(column.givenName) && marks.saysMarketplace,
  },
  {
    why: 'of goods coming in',
    testFor(column, guess) {
      const { location, order } = guess.columns;
      if (column === location || column === order) return marks.saysSupplier;
      const isMovement = isStatus(column, guess) && marks.saysMovement(column.givenName);
      return (
        isMovement &&
        column.texts.some(marks.saysOutbound) &&
        ((value) => marks.saysInbound(value) && !marks.saysOutbound(value))
      );
    },
  },
];

const rowsLeftOut = ({ values, rows, leftOut }: Filter) =>
  total(rows.filter((_, i) => leftOut.includes(values[i] ?? '')));

function valueWords({ name }: Column, leftOut: string[]): string {
  const shown = leftOut
    .slice(0, 3)
    .map((value) => (/^\(.*\)$/.test(value) ? value.slice(1, -1) : value ? quote(value) : 'empty'));
  return `${quote(name)} is ${shown.join(' or ')}${leftOut.length > 3 ? `, or one of ${leftOut.length - 3} more` : ''}`;
}

/** A column's first texts are enough to show a kind of row that matters. */
const sampleTexts = 2000;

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

/** Columns that name one of several shops or warehouses. */
export const siteColumns = ({ columns }: Table, { columns: roles }: Guess): Column[] =>
  columns.filter(
    (column) =>
      (marks.saysShop(column.givenName) || marks.saysWarehouse(column.givenName)) &&
      !Object.values(roles).includes(column) &&
      !isEmpty(column) &&
      !isConstant(column) &&
      !conceptsIn(column.givenName).some((word) => notSites.includes(word)),
  );
const notSites = [
  'order',
  'invoice',
  'price',
  'quantity',
  'stock',
  'date',
  'time',
  'product',
  'item',
  'sku',
  'attribute',
];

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
  const site = siteColumns(table, guess).find(
    ({ texts }) => texts.length > 2 && hasFewValues({ texts }),
  );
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
