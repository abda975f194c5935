// Whether the guessed columns are plausible, and what to ask or say if they are not.
import { count, quote } from '#text/words.ts';
import { asChoices, Question } from '../contract/refusals.ts';
import type { FitOptions, Role, Summary } from '../contract/types.ts';
import { isShipping } from '../names/name-score.ts';
import { conceptsIn, type Word } from '../names/words.ts';
import type { Column } from '../reading/column.ts';
import type { Table } from '../reading/table.ts';
import * as contents from './contents.ts';
import type { Guess } from './guess-columns.ts';

/** In fewer rows, real order numbers can look like line numbers, or be one, by chance. */
const manyRows = 20;
/** With more rows merged than this share, the item is more likely a group of items. */
const mostMerged = 0.8;
const fewestToDoubtMerging = 10;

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
    (hasOtherRole(column) ? -10 : 0) + (guess.named[role].includes(column) ? 2 : 0) + merit(column);
  return columns
    .filter((column) => !contents.isEmpty(column))
    .map((column) => ({ name: column.name, rank: rank(column) }))
    .sort((a, b) => b.rank - a.rank)
    .map(({ name }) => name);
}

const notOrders: Word[] = ['attribute', 'price', 'stock', 'description', 'product', 'variant'];

/** An order number is an id that repeats, in runs. */
function orderMerit(column: Column): number {
  if (column.ids.length > manyRows && contents.holdsLineNumbers(column)) return -3;
  if (contents.isConstant(column) || contents.isMostlyEmpty(column)) return 0;
  if (contents.isUnique(column) || !contents.holdsIds(column)) return 0.2;
  const words = conceptsIn(column.givenName);
  if (words.some((word) => notOrders.includes(word))) return 0.3;
  return 1 + (contents.holdsRuns(column) ? 0.5 : 0) + (words.includes('id') ? 0.3 : 0);
}

function orderDoubt(order: Column | undefined): string | undefined {
  if (!order) return 'No column looks like an order number.';
  if (order.ids.length <= manyRows) return undefined;
  if (contents.isConstant(order))
    return `${quote(order.name)} holds one value, so the whole file would be a single order.`;
  return contents.holdsLineNumbers(order) && contents.countsUp(order)
    ? `${quote(order.name)} looks like a line number, and no other column like an order number.`
    : undefined;
}

/** The order column, if it was chosen or is plausible. */
export function trustedOrder(table: Table, guess: Guess, options: FitOptions): Column {
  const { order } = guess.columns;
  const cause = order && options.orderColumn !== undefined ? undefined : orderDoubt(order);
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
    return rows > 0 ? (isCounter ? 4 : 6) * (1 - repeats / rows) : 0;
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
  return [...guess.notes, ...itemNotes(guess, options), ...quantity, ...dateNotes(guess, options)];
}
