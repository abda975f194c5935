import type { CodePage } from '../contract/types.ts';
import type { Header } from './header.ts';

/** A cell that is merged with those below it. Rows have the sheet's own numbers. */
export interface Merge {
  column: number;
  first: number;
  last: number;
}

export interface Row {
  cells: string[];
  /** The share of the part that is read. */
  done: number;
  /** Of a sheet. */
  number?: number;
  isHidden?: boolean;
}

/** One table that a file holds: its text, a sheet, or a file in a zip. Only its start is read yet. */
export interface Part {
  name: string;
  isHidden: boolean;
  head: string[][];
  header: Header;
  /** Of text that is no Unicode. */
  encoding?: CodePage | 'utf-8';
  /** Goes through all rows from the first. A sheet names its merged cells only after them. */
  eachRow(onRow: (row: Row) => void): Merge[];
}

/** The first rows below the header. */
export const firstData = ({ head, header }: Part): string[][] => head.slice(header.firstDataRow);
