import { findHeader, headRows } from '../header.ts';
import type { Merge, Part } from '../part.ts';
import { sheetRows } from './sheet-rows.ts';
import type { Sheet, Workbook } from './workbook.ts';

function sheetPart(sheet: Sheet, book: Workbook): Part {
  const head: string[][] = [];
  for (const { cells } of sheetRows(sheet, book)) if (head.push(cells) === headRows) break;
  return {
    name: sheet.name,
    isHidden: sheet.isHidden,
    head,
    // A sheet does not store the empty cells at the end of a row, so none is cut off.
    header: { ...findHeader(head), shortestRow: 0 },
    eachRow(onRow) {
      const merges: Merge[] = [];
      for (const row of sheetRows(sheet, book, merges)) onRow(row);
      return merges;
    },
  };
}

/** The sheets that hold anything. */
export function sheetParts(book: Workbook): Part[] {
  return book.sheets.map((sheet) => sheetPart(sheet, book)).filter(({ head }) => head.length > 0);
}
