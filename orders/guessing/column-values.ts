// A column's values with their counts, as a filter offers them.
import { parseStamp } from '../cells/stamps.ts';
import { rowsPerText, type Column } from '../reading/column.ts';

export interface ColumnValues {
  column: Column;
  /** The first is the empty cell. */
  values: string[];
  /** For each value, its rows. */
  rows: number[];
  /** For each text of the column, its value. */
  valueOfText: Uint32Array;
  /** For each row, its text. */
  ids: Uint32Array;
}

/** With more values than this, those that differ only in their numbers are one. */
export const fewValues = 30;
export const hasFewValues = ({ texts }: Column): boolean => texts.length <= fewValues + 1;
/** The rest are one value too. */
const mostValues = 200;
export const anyDate = '(a date)';
const anyOther = '(any other)';

/** A short number is more likely an id. 1900-01-01, which some systems write for no date, is none. */
export const isDate = (text: string): boolean =>
  !/^\d{1,8}$/.test(text) && parseStamp(text) !== undefined;

/** Some exports give an order's status on its first row only, and then it holds for the others. */
function withOrdersCells({ ids }: Column, order: Column | undefined): Uint32Array {
  if (!order) return ids;
  const filled = ids.slice();
  let number = 0;
  for (let row = 0; row < ids.length; row++) {
    const own = order.ids[row] ?? 0;
    if (row > 0 && (own === 0 || own === number)) {
      if (ids[row]) return ids;
      filled[row] = filled[row - 1] ?? 0;
    }
    number = own || number;
  }
  return filled;
}

/** "WH/IN/00012" is of the kind "WH/IN/#". */
function kindsOf(column: Column): string[] {
  const { texts, ids } = column;
  // Where most rows lack a date, what matters is whether a row has one.
  const isSparse = rowsPerText(column).some(
    (rows, id) => rows > ids.length / 2 && !isDate(texts[id] ?? ''),
  );
  if ((isSparse || ids.includes(0)) && texts.slice(1, fewValues).some(isDate))
    return texts.map((text) => (isDate(text) ? anyDate : text));
  if (hasFewValues(column)) return texts;
  const kinds = texts.map((text) => text.replace(/\d+/g, '#'));
  return texts.length > mostValues || new Set(kinds).size > 2 ? kinds : texts;
}

export function valuesOf(column: Column, order: Column | undefined): ColumnValues {
  const places = new Map([['', 0]]);
  const valueOfText = Uint32Array.from(kindsOf(column), (kind) => {
    const value = places.has(kind) || places.size < mostValues ? kind : anyOther;
    if (!places.has(value)) places.set(value, places.size);
    return places.get(value) ?? 0;
  });
  const [ids, rows] = [withOrdersCells(column, order), new Array<number>(places.size).fill(0)];
  for (const id of ids) rows[valueOfText[id] ?? 0] = (rows[valueOfText[id] ?? 0] ?? 0) + 1;
  return { column, values: [...places.keys()], rows, valueOfText, ids };
}
