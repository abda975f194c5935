import { rolesNamedIn } from '../names/name-score.ts';
import type { Role } from '../contract/types.ts';

/** The header is looked for in this many rows. */
export const headRows = 200;

export interface Header {
  /** One per column; empty where the file gives none. */
  names: string[];
  /** The header row as it stands, or nothing if there is none. */
  cells: string[];
  /** −1 if there is none. */
  headerRow: number;
  firstDataRow: number;
  roles: Set<Role>;
  /** Of a typical row of data. */
  usualFilled: number;
  /** A row with fewer cells is cut off. */
  shortestRow: number;
}

export function mostCommon(values: number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** Most cells start with a letter or a digit, which is quicker to see than trimming is. */
export const isFilled = (cell: string): boolean => {
  const code = cell.charCodeAt(0);
  return (code > 32 && code < 127) || cell.trim() !== '';
};

const filledIn = (cells: string[]) => cells.filter(Boolean).length;
export const widthOf = (cells: string[]): number => cells.findLastIndex(Boolean) + 1;
const looksLikeData = (cell: string) => /^[\d\W]*\d[\d\W]*$|\d{3}/.test(cell);

/** R writes row numbers without a name, so its header is one cell short. */
function hasRowNames(header: string[], data: string[][]): boolean {
  return (
    data.length > 1 &&
    data.every((cells, i) => widthOf(cells) === header.length + 1 && cells[0] === String(i + 1))
  );
}

/** Units or translations below the header: words only, over columns that hold numbers. */
function isSecondHeader([first = [], ...others]: string[][]): boolean {
  const hasDigit = (cell = '') => /\d/.test(cell);
  return (
    others.length > 1 &&
    !first.some(hasDigit) &&
    first.some((_, i) => others.every((cells) => hasDigit(cells[i])))
  );
}

/** The row that names most roles; else the first full row, unless that holds data. */
export function findHeader(head: string[][]): Header {
  const rows = head
    .map((row, index) => ({ index, cells: row.map((cell) => cell.trim()) }))
    .filter(({ cells }) => filledIn(cells) > 0);
  const usualFilled = mostCommon(rows.slice(rows.length >> 1).map(({ cells }) => filledIn(cells)));

  const named = rows
    .filter(
      ({ cells }) =>
        filledIn(cells) >= Math.min(usualFilled, 2) &&
        !cells.some((cell) => /^[\d\W]{6,}$/.test(cell) && /\d/.test(cell)),
    )
    .map((row) => ({ ...row, roles: rolesNamedIn(row.cells) }))
    .sort((a, b) => b.roles.size - a.roles.size || filledIn(b.cells) - filledIn(a.cells))[0];
  const firstFull = rows.find(({ cells }) => filledIn(cells) >= usualFilled);
  const byShape = firstFull?.cells.some(looksLikeData) ? undefined : firstFull;
  const header = named?.roles.size ? named : byShape;

  const below = rows.filter(({ index }) => header && index > header.index).slice(0, 6);
  const lastHeaderRow = isSecondHeader(below.map(({ cells }) => cells)) ? below[0] : header;
  const firstDataRow = lastHeaderRow ? lastHeaderRow.index + 1 : (firstFull?.index ?? 0);
  const data = rows.filter(({ index }) => index >= firstDataRow).map(({ cells }) => cells);
  const cells = header?.cells ?? [];
  const given = header && hasRowNames(cells, data) ? ['', ...cells] : cells;
  const width = Math.max(widthOf(given), mostCommon(data.map(widthOf)));
  return {
    names: Array.from({ length: width }, (_, i) => given[i]?.replace(/\s+/g, ' ') ?? ''),
    cells,
    headerRow: header?.index ?? -1,
    firstDataRow,
    roles: rolesNamedIn(cells),
    usualFilled,
    shortestRow: Math.min(width, mostCommon(data.map((row) => row.length))),
  };
}
