// For each role, what a column's contents must be like for its name to count.
import type { Role } from '../contract/types.ts';
import { isShipping, nameScore, tierScore } from '../names/name-score.ts';
import { conceptsIn, type Word } from '../names/words.ts';
import type { Column } from '../reading/column.ts';
import * as contents from './contents.ts';

export type Columns = Partial<Record<Role, Column>>;

export interface Context {
  /** The roles that are settled so far. */
  columns: Columns;
  /** All columns whose names suggest the role. */
  namesakes: Column[];
}

type Test = (column: Column, context: Context) => boolean;

interface Evidence {
  /** Without it, the column cannot have the role. */
  required?: Test;
  /** With it, any rival is the better choice. */
  doubtful?: Test;
  /** Decides between equally good names. */
  preferred?: Test;
  /** Suggests the role without a name. */
  telling: Test;
}

/** In fewer rows, a pattern may be chance. */
export const manyRows = 20;
const manyRepeats = 5;

const wordsOf = ({ givenName }: Column) => conceptsIn(givenName);
const isFilled = (column: Column) =>
  !contents.isConstant(column) && !contents.isMostlyEmpty(column);

/** The same on nearly all lines of an order, as its customer or its town is. */
function describesOrders(column: Column, { order }: Columns, fewestRows = manyRepeats): boolean {
  const { rows, repeats } = order ? contents.repeatsWithin(order, column) : { rows: 0, repeats: 0 };
  return rows >= fewestRows && repeats >= 0.9 * rows;
}

/** As "Pick date" and "Pick time" are. */
function isTwinOf(date: Column | undefined, column: Column): boolean {
  const moments: Word[] = ['date', 'time', 'at'];
  const event = (each: Column) => wordsOf(each).filter((word) => !moments.includes(word));
  return date !== undefined && event(date).join() === event(column).join();
}

/** A date's own times come first, and the time of shipping is not that of the order. */
const mayGiveTimes: Test = (column, { columns: { date } }) =>
  contents.holdsTimes(column) &&
  !contents.holdsDurations(column) &&
  !(date && contents.hasOwnTimes(date)) &&
  (!isShipping(wordsOf(column)) || isTwinOf(date, column));

/** "cake_id" or "dish_name": an id of something that no list knows, which differs within orders. */
const mayBeItem: Test = (column, { columns }) => {
  const words = wordsOf(column);
  const isIdOfSomething =
    words.includes('other') &&
    words.some((word) => word === 'id' || word === 'name') &&
    words.every((word) => word === 'other' || word === 'id' || word === 'name');
  const isRowNumber = contents.isUnique(column) && (!isIdOfSomething || contents.countsUp(column));
  return (
    (!column.givenName || (isIdOfSomething && !contents.holdsLineNumbers(column))) &&
    isFilled(column) &&
    contents.holdsIds(column) &&
    !isRowNumber &&
    !(contents.isUnique(column) && column.ids.length > manyRows) &&
    !describesOrders(column, columns, 1)
  );
};

const unnamed = (test: (column: Column) => boolean) => (column: Column) =>
  !column.givenName && test(column);

/** One date throughout, under a name as bare as "Date", may be that of the export. */
const mayBeExportDate: Test = (column, { namesakes }) =>
  contents.isConstant(column) &&
  nameScore('date', column.givenName) < tierScore('date', 'someOrderDate') &&
  namesakes.some((other) => isFilled(other) && !isShipping(wordsOf(other)));

/** Mostly empty is not enough: some exports give an order's date on its first line only. */
function missesMostOrders(column: Column, { order }: Columns): boolean {
  if (!order || !contents.isMostlyEmpty(column)) return contents.isMostlyEmpty(column);
  const dated = new Set(order.ids.filter((_, row) => column.ids[row]));
  return dated.size < order.texts.length / 2;
}

/** An "item" may also be a row's own id or a line's number, and the German "Art" is a kind. */
const isOtherItem = (column: Column, namesakes: Column[]) =>
  (contents.isUnique(column) && !namesakes.every(contents.isUnique)) ||
  contents.holdsPositions(column) ||
  contents.holdsKinds(column, namesakes);

/** The roles claim their columns in this order. */
export const evidence: Record<Role, Evidence> = {
  order: {
    doubtful: (column) =>
      !isFilled(column) ||
      (contents.holdsLineNumbers(column) && !contents.oftenRepeatsAbove(column)) ||
      contents.holdsFlags(column) ||
      contents.holdsRoundedIds(column),
    // A bare "Reference" or "Num" says no more than no name does.
    telling: (column) =>
      wordsOf(column).every((word) => word === 'id' || word === 'reference') &&
      contents.holdsRuns(column) &&
      !contents.surelyHoldsDates(column) &&
      !contents.surelyHoldsTimes(column),
  },
  date: {
    required: contents.holdsDates,
    doubtful: (column, context) =>
      mayBeExportDate(column, context) || missesMostOrders(column, context.columns),
    preferred: contents.hasOwnTimes,
    telling: (column) =>
      contents.surelyHoldsDates(column) &&
      !wordsOf(column).some((word) => word === 'unrelated' || word === 'returned'),
  },
  time: {
    // Under a name such as "Pick time", it must belong to the date.
    required: (column, context) =>
      mayGiveTimes(column, context) &&
      (nameScore('time', column.givenName) !== tierScore('time', 'otherTime') ||
        isTwinOf(context.columns.date, column)),
    doubtful: (column) => !isFilled(column),
    preferred: (column, { columns }) => isTwinOf(columns.date, column),
    telling: (column, context) =>
      mayGiveTimes(column, context) &&
      isFilled(column) &&
      contents.surelyHoldsTimes(column) &&
      !wordsOf(column).some((word) => word === 'duration' || word === 'unrelated'),
  },
  location: {
    required: (column, { columns }) =>
      isFilled(column) &&
      (!wordsOf(column).includes('address') || contents.holdsCodes(column)) &&
      !(
        wordsOf(column).some((word) => word === 'location' || word === 'address') &&
        describesOrders(column, columns)
      ),
    doubtful: (column, { namesakes }) => contents.isCoarse(column, namesakes),
    telling: unnamed(contents.holdsPlaces),
  },
  quantity: {
    required: (column) =>
      contents.holdsAmounts(column) &&
      (contents.holdsPicks(column) || !contents.isConstant(column)),
    doubtful: (column) => contents.isMostlyEmpty(column) || !contents.holdsPicks(column),
    preferred: ({ givenName }) => !givenName.includes('('),
    telling: unnamed(contents.holdsSmallCounts),
  },
  item: {
    required: isFilled,
    doubtful: (column, { columns, namesakes }) =>
      contents.holdsLineNumbers(column) ||
      contents.holdsRoundedIds(column) ||
      contents.isOftenZero(column) ||
      describesOrders(column, columns) ||
      (wordsOf(column).includes('item') && isOtherItem(column, namesakes)),
    telling: mayBeItem,
  },
};
