import { count, quote } from '#text/words.ts';
import { refuseFile } from '../../contract/refusals.ts';
import { allSheets, type FitOptions } from '../../contract/types.ts';
import type { Entry } from '../archives/zip.ts';
import { findHeader, headRows } from '../header.ts';
import { layoutOf } from '../layout.ts';
import type { Table } from '../table.ts';
import { chooseSheets, joinable, type Candidate } from './choose-sheets.ts';
import { sheetRows } from './sheet-rows.ts';
import { openWorkbook, type Sheet, type Workbook } from './workbook.ts';

const rowsPerReport = 10_000;

function candidate(sheet: Sheet, book: Workbook): Candidate {
  const head: string[][] = [];
  for (const { cells } of sheetRows(sheet, book)) if (head.push(cells) === headRows) break;
  // A sheet does not store the empty cells at the end of a row, so none is cut off.
  return { ...sheet, head, header: { ...findHeader(head), shortestRow: 0 } };
}

/** Puts a sheet's cells under the first sheet's names. */
function arranger({ header }: Candidate, first: Candidate): (cells: string[]) => string[] {
  const [own = [], wanted = []] = [header, first.header].map(({ names }) =>
    names.map((name) => name.toLowerCase()),
  );
  if (header.cells.length === 0 || own.join() === wanted.join()) return (cells) => cells;
  const sources = wanted.map((name) => own.indexOf(name));
  return (cells) => sources.map((source) => cells[source] ?? '');
}

function sheetNotes(chosen: Candidate[], sheets: number, hiddenRows: number): string[] {
  const [first = '', ...others] = chosen.map(({ name }) => quote(name));
  const hidden = chosen.some(({ isHidden }) => isHidden) ? 'hidden ' : '';
  const notes = [];
  if (others.length > 0)
    notes.push(
      `Read ${chosen.length} ${hidden}sheets together, from ${first} to ${others.at(-1)}.`,
    );
  else if (sheets > 1 || hidden) notes.push(`Read the ${hidden}sheet ${first} only.`);
  if (hiddenRows > 0) {
    notes.push(
      `Also read ${count(hiddenRows, 'hidden row')}. If a filter should leave them out, copy the visible rows to a new workbook.`,
    );
  }
  return notes;
}

export function readXlsx(
  entries: Entry[],
  options: FitOptions,
  onProgress: (done: number) => void,
): Table {
  const book = openWorkbook(entries);
  const sheets = book.sheets
    .map((sheet) => candidate(sheet, book))
    .filter(({ head }) => head.length > 0);
  const chosen = sheets.length > 0 ? chooseSheets(sheets, options.sheet) : [];
  const [first] = chosen;
  if (!first) return refuseFile('The workbook is empty.');

  const { sink, firstDataRow } = layoutOf(first.head, first.header, options);
  let hiddenRows = 0;
  chosen.forEach((sheet, index) => {
    const start = sheet === first ? firstDataRow : sheet.header.firstDataRow;
    const arrange = arranger(sheet, first);
    let rows = 0;
    for (const { cells, isHidden, done } of sheetRows(sheet, book)) {
      if (rows++ < start) continue;
      sink.add(arrange(cells));
      if (isHidden) hiddenRows++;
      if (rows % rowsPerReport === 0) onProgress((index + done) / chosen.length);
    }
  });
  const table = sink.finish();
  return {
    ...table,
    sheets: {
      names: sheets.map(({ name }) => name),
      chosen: chosen.length > 1 ? allSheets : first.name,
      canJoin: joinable(sheets).length > 1,
    },
    notes: [...sheetNotes(chosen, sheets.length, hiddenRows), ...table.notes],
  };
}
