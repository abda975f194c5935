// What a column looks like, mostly judged from its first cells.

import { isRounded } from '../cells/cleaning.ts';
import { parseTimes } from '../cells/clocks.ts';
import { signOf } from '../cells/quantities.ts';
import { parseStamp } from '../cells/stamps.ts';
import { cellOf, rowsPerText, type Column } from '../reading/column.ts';

const sampleRows = 1000;
/** The share of cells that must be of a kind for their column to be. */
const most = 0.7;

function sample(column: Column): string[] {
  const cells = [];
  for (let row = 0; row < column.ids.length && cells.length < sampleRows; row++)
    if (column.ids[row]) cells.push(cellOf(column, row));
  return cells;
}

function mostly(column: Column, test: (cell: string) => boolean): boolean {
  const cells = sample(column);
  return cells.filter(test).length > most * cells.length;
}

export const isEmpty = (column: Column): boolean => column.texts.length === 1;
/** Two equal cells may be chance. */
export const isConstant = (column: Column): boolean =>
  column.texts.length === 2 && column.ids.length > 2;
export const isUnique = (column: Column): boolean => column.texts.length > column.ids.length;
export const isMostlyEmpty = ({ ids }: Column): boolean =>
  ids.reduce((empty, id) => empty + (id === 0 ? 1 : 0), 0) > ids.length / 2;
/** Some systems write 0 for an id that is missing. */
export const isOftenZero = (column: Column): boolean =>
  sample(column).filter((cell) => cell === '0').length > 0.2 * sample(column).length;
/** Nearly always the same digit or letter, and the others scattered among it. */
export const holdsFlags = (column: Column): boolean =>
  mostly(column, (cell) => cell.length === 1) &&
  rowsPerText(column).some((rows, id) => id > 0 && rows > most * column.ids.length) &&
  !holdsRuns(column);
export const holdsRoundedIds = (column: Column): boolean => mostly(column, isRounded);

/** Of the first rows that continue an order: how many there are, and how many repeat a cell of it. */
export function repeatsWithin(
  order: Column,
  { ids, texts }: Column,
): { rows: number; repeats: number } {
  const [orders, pairs] = [new Set<number>(), new Set<number>()];
  let filled = 0;
  order.ids.subarray(0, 20 * sampleRows).forEach((orderId, row) => {
    if (orderId === 0 || !ids[row]) return;
    filled++;
    orders.add(orderId);
    pairs.add(orderId * texts.length + ids[row]);
  });
  return { rows: filled - orders.size, repeats: filled - pairs.size };
}

/** It tells fewer places apart than another does, like a bin's number within its shelf. */
export const isCoarse = (column: Column, others: Column[]): boolean =>
  others.some(({ texts }) => texts.length > column.texts.length);

const handful = 5;
/** It has a handful of values, and another column more than twice as many. */
export const holdsKinds = (column: Column, others: Column[]): boolean =>
  column.texts.length <= handful + 1 &&
  others.some(({ texts }) => texts.length - 1 > 2 * (column.texts.length - 1));

export const holdsDates = (column: Column): boolean =>
  mostly(column, (cell) => parseStamp(cell) !== undefined);
export const holdsTimes = (column: Column): boolean =>
  parseTimes(sample(column)).filter((time) => time?.seconds !== undefined).length >
  most * sample(column).length;
export const holdsAmounts = (column: Column): boolean =>
  mostly(column, (cell) => signOf(cell) !== undefined);
export const holdsPicks = (column: Column): boolean => mostly(column, (cell) => signOf(cell) === 1);

/** One clock time throughout, such as midnight, only pads the dates. */
export function hasOwnTimes({ texts }: Column): boolean {
  const times = texts.slice(1, sampleRows).map((text) => parseStamp(text)?.seconds);
  const given = times.filter((seconds) => seconds !== undefined);
  return given.length > times.length / 2 && new Set(given).size > 1;
}

/** Nobody's orders all come in the first hour after midnight. */
export const holdsDurations = (column: Column): boolean =>
  parseTimes(sample(column)).every((time) => (time?.seconds ?? 0) < 3600);

// Without a name to go by, a bare number could be anything, and 01-02-03 could be a shelf.
export const surelyHoldsDates = (column: Column): boolean =>
  holdsDates(column) &&
  mostly(column, (cell) => /\D/.test(cell) && /(19|20)\d\d|\/|:|[a-z]{3}/i.test(cell));
export const surelyHoldsTimes = (column: Column): boolean =>
  holdsTimes(column) && mostly(column, (cell) => /:\d\d/.test(cell));

export const holdsPlaces = (column: Column): boolean =>
  mostly(column, (cell) =>
    /^[A-Z]{1,2}\d{1,2}$|^[A-Z]{0,2}\d{0,2}([-./][A-Z\d]{1,3}){2,4}$|^[A-Z]\d{0,2}-\d{1,2}$/i.test(
      cell,
    ),
  );

/** Short, and with digits but without the words of a street. */
export const holdsCodes = (column: Column): boolean =>
  mostly(column, (cell) => /^(?=.*\d)(?!.*(\p{Ll}{3}|\p{L}{3} |@)).{1,20}$/u.test(cell));

export const holdsSmallCounts = (column: Column): boolean =>
  mostly(column, (cell) => /^-?\d{1,2}$/.test(cell)) && !isUnique(column);

/** 1, 2, 3, 1, 2, …, or the same in tens. In any order of rows, each is no rarer than the next. */
export function holdsLineNumbers(column: Column): boolean {
  if (column.texts.length > sampleRows) return false;
  const numbers = column.texts.map(Number);
  const counts = new Map<number, number>();
  for (const id of column.ids)
    if (id > 0) counts.set(numbers[id] ?? NaN, (counts.get(numbers[id] ?? NaN) ?? 0) + 1);
  const step = counts.has(1) ? 1 : 10;
  const rising = [...counts].sort(([a], [b]) => a - b);
  return (
    rising.length > 1 &&
    !isUnique(column) &&
    rising.every(
      ([value, times], i) => value === step * (i + 1) && times <= (rising[i - 1]?.[1] ?? times),
    )
  );
}

/** Line numbers with gaps, where lines were deleted or are not in the file: 10, 20, 50. */
export function holdsPositions(column: Column): boolean {
  const [numbers, rows] = [column.texts.map(Number), rowsPerText(column).fill(0, 0, 1)];
  const usual = numbers[rows.indexOf(rows.reduce((a, b) => Math.max(a, b)))] ?? 0;
  return (
    (usual === 1 || usual === 10) &&
    mostly(column, (cell) => Number(cell) % usual === 0 && Number(cell) < 100 * usual)
  );
}

/** Nearly every row starts anew or follows on the row above. */
export function countsUp(column: Column): boolean {
  const numbers = sample(column).map(Number);
  const step = Math.min(...numbers);
  const following = numbers.filter(
    (value, i) => value === step || value === (numbers[i - 1] ?? 0) + step,
  );
  return following.length > 0.9 * numbers.length && !holdsRuns(column);
}

/** Unlike a line's number, an order's often stands on two rows in a row, and not only if it is 1. */
export function oftenRepeatsAbove(column: Column): boolean {
  const cells = sample(column);
  return (
    cells.filter((cell, i) => cell === cells[i - 1] && Number(cell) !== 1).length > cells.length / 5
  );
}

/** Each value fills one run of rows, as order numbers do in most exports. */
export function holdsRuns(column: Column): boolean {
  const runs = column.ids.filter((id, row) => id !== column.ids[row - 1]).length;
  return runs === column.texts.length - 1 && runs > 1 && !isUnique(column);
}

export const holdsIds = (column: Column): boolean =>
  column.texts.length > 2 && !mostly(column, (cell) => /^-?\d*[.,]\d+$/.test(cell));
