// Whether the guessed columns are plausible, and what to ask or say if they are not.
import { count, quote } from '#text/words.ts';
import { asChoices, Question } from '../contract/refusals.ts';
import type { FitOptions, Role, Summary } from '../contract/types.ts';
import { isShipping } from '../names/name-score.ts';
import { conceptsIn, type Word } from '../names/words.ts';
import type { Column } from '../reading/column.ts';
import type { Table } from '../reading/table.ts';
import * as contents from './contents.ts';
import { manyRows } from './evidence.ts';
import type { Guess } from './guess-columns.ts';

/** With more rows merged than this share, the item is more likely a group of items. */
const mostMerged = 0.8;
const fewestToDoubtMerging = 10;

/** How far up a column is offered as an answer. */
const offer = { hasOtherRole: -10, isNamed: 2 };
const asOrder = {
  lineNumbers: -3,
  /** With its name, it comes just after any other repeating id. */
  task: -1.5,
  nearlyOneValue: 0,
  neverRepeats: 0.2,
  namesSomethingElse: 0.3,
  repeatingId: 1,
  /** These two are added to that. */
  inRuns: 0.5,
  namedId: 0.3,
};
/** For a column that tells all of an order's lines apart. A counter does so too, but names no item. */
const asItem = { item: 6, counter: 4 };

/** All filled columns: first those that the role's name suggests, then by `merit`. */
function likelyFirst(
  { columns }: Table,
  guess: Guess,
  role: Role,
  merit: (column: Column) => number,
): string[] {
  const hasOtherRole = (column: Column) =>
    column !== guess.columns[role] && Object.values(guess.columns).includes(column);
  const rank = (column: Column) =>
    (hasOtherRole(column) ? offer.hasOtherRole : 0) +
    (guess.named[role].includes(column) ? offer.isNamed : 0) +
    merit(column);
  return columns
    .filter((column) => !contents.isEmpty(column))
    .map((column) => ({ name: column.name, rank: rank(column) }))
    .sort((a, b) => b.rank - a.rank)
    .map(({ name }) => name);
}

const isTask = ({ givenName }: Column) => conceptsIn(givenName).includes('task');

const notOrders: Word[] = ['attribute', 'price', 'stock', 'description', 'product', 'variant'];

/** An order number is an id that repeats, in runs. */
function orderMerit(column: Column): number {
  if (isTask(column)) return asOrder.task;
  const isLong = column.ids.length > manyRows;
  if (isLong && (contents.holdsLineNumbers(column) || contents.holdsFlags(column)))
    return asOrder.lineNumbers;
  if (contents.isConstant(column) || contents.isMostlyEmpty(column)) return asOrder.nearlyOneValue;
  if (contents.isUnique(column) || !contents.holdsIds(column)) return asOrder.neverRepeats;
  const words = conceptsIn(column.givenName);
  if (words.some((word) => notOrders.includes(word))) return asOrder.namesSomethingElse;
  return (
    asOrder.repeatingId +
    (contents.holdsRuns(column) ? asOrder.inRuns : 0) +
    (words.includes('id') ? asOrder.namedId : 0)
  );
}

/** A task may be a part of an order, or a wave of many. */
function taskDoubt(task: Column, { columns }: Table, guess: Guess): string | undefined {
  const free = columns.filter((column) => !Object.values(guess.columns).includes(column));
  const hasRival = free.some((column) => orderMerit(column) >= asOrder.repeatingId);
  return hasRival || contents.isUnique(task)
    ? `${quote(task.name)} numbers pick tasks, and a task need not be one whole order.`
    : undefined;
}

function orderDoubt(table: Table, guess: Guess): string | undefined {
  const { order } = guess.columns;
  if (!order) return 'No column looks like an order number.';
  const ofTask = isTask(order) && taskDoubt(order, table, guess);
  if (ofTask) return ofTask;
  if (order.ids.length <= manyRows) return undefined;
  if (contents.holdsFlags(order)) return `${quote(order.name)} holds nearly always the same value.`;
  if (contents.isConstant(order))
    return `${quote(order.name)} holds one value, so the whole file would be a single order.`;
  return contents.holdsLineNumbers(order) && contents.countsUp(order)
    ? `${quote(order.name)} looks like a line number, and no other column like an order number.`
    : undefined;
}

/** The order column, if it was chosen or is plausible. */
export function trustedOrder(table: Table, guess: Guess, options: FitOptions): Column {
  const { order } = guess.columns;
  const cause = order && options.orderColumn !== undefined ? undefined : orderDoubt(table, guess);
  if (order && !cause) return order;
  throw new Question(
    'orderColumn',
    `${cause} Which one is the same on all lines of an order?`,
    asChoices(likelyFirst(table, guess, 'order', orderMerit)),
  );
}

/** Asks for the item if most rows have turned out to be the same line. */
export function checkMerging(
  table: Table,
  guess: Guess,
  { lines, mergedRows }: Summary,
  options: FitOptions,
): void {
  const rows = lines + mergedRows;
  const isPlausible = rows < fewestToDoubtMerging || mergedRows <= mostMerged * rows;
  if (isPlausible || options.itemColumn !== undefined) return;
  const { order, item, location } = guess.columns;
  const tellsLinesApart = (column: Column) => {
    const { rows = 0, repeats = 0 } = order ? contents.repeatsWithin(order, column) : {};
    const isCounter = contents.isUnique(column) || contents.holdsLineNumbers(column);
    return rows > 0 ? asItem[isCounter ? 'counter' : 'item'] * (1 - repeats / rows) : 0;
  };
  throw new Question(
    'itemColumn',
    `Going by ${quote((item ?? location)?.name ?? '')}, ${count(rows, 'row')} are only ${count(lines, 'line')}. Which column tells the items of an order apart?`,
    [
      ...asChoices(likelyFirst(table, guess, 'item', tellsLinesApart)),
      { value: null, label: 'None' },
    ],
  );
}

function passedOver(column: Column): string | undefined {
  const name = quote(column.name);
  if (contents.isMostlyEmpty(column)) return `${name} is mostly empty`;
  if (contents.isConstant(column) && contents.holdsDates(column)) return `${name} has one value`;
  return contents.holdsDates(column) || contents.holdsTimes(column)
    ? undefined
    : `The dates in ${name}, such as ${quote(column.texts[1] ?? '')}, cannot be read`;
}

function dateNotes({ columns: { date }, named }: Guess, { dateColumn }: FitOptions): string[] {
  const rank = date ? named.date.indexOf(date) : -1;
  const better = dateColumn === undefined ? named.date.slice(0, rank < 0 ? undefined : rank) : [];
  const isDateByName = ({ givenName }: Column) =>
    conceptsIn(givenName).some((word) => ['date', 'time', 'created'].includes(word));
  const cause = better.filter(isDateByName).map(passedOver).find(Boolean);
  if (!date) return [`${cause ?? 'No column has dates'}, so there is no order rate.`];
  return [
    ...(cause ? [`${cause}, so ${quote(date.name)} was taken instead.`] : []),
    ...(isShipping(conceptsIn(date.givenName))
      ? [
          `The rate rests on ${quote(date.name)}, a shipping or delivery date, not on when orders came in.`,
        ]
      : []),
  ];
}

function timeNotes(
  { columns: { date, time }, named }: Guess,
  { timeColumn }: FitOptions,
): string[] {
  if (!date || time || timeColumn !== undefined || contents.hasOwnTimes(date)) return [];
  const unread = named.time.find(
    (column) =>
      !contents.holdsTimes(column) &&
      !contents.holdsDates(column) &&
      /\d/.test(column.texts[1] ?? ''),
  );
  return unread
    ? [
        `${quote(unread.name)} has values such as ${quote(unread.texts[1] ?? '')}, which cannot be read as times of day.`,
      ]
    : [];
}

function itemNotes({ columns: { item, location }, named }: Guess, options: FitOptions): string[] {
  if (item) return [];
  const [useless] = options.itemColumn === undefined ? named.item : [];
  const fault = useless && contents.isConstant(useless) ? 'has one value' : 'is mostly empty';
  const cause = useless ? ` (${quote(useless.name)} ${fault})` : '';
  return [
    `There is no item column${cause}, so ${location ? 'each location of an order' : 'every row'} counts as a line.`,
  ];
}

/** What a user should know about the columns that were taken, or that are missing. */
export function columnNotes(guess: Guess, options: FitOptions): string[] {
  const quantity = guess.columns.quantity
    ? []
    : ['No column has quantities, so every row counts, returns included.'];
  const { order } = guess.columns;
  const task =
    order && isTask(order) ? [`Each task in ${quote(order.name)} counts as one order.`] : [];
  return [
    ...guess.notes,
    ...task,
    ...itemNotes(guess, options),
    ...quantity,
    ...dateNotes(guess, options),
    ...timeNotes(guess, options),
  ];
}
