import { quote } from '#text/words.ts';
import { unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { asChoices, checkSize, Question, refuseFile } from '../contract/options.ts';
import { findHeader, headRows } from './header.ts';
import { TableBuilder, type Table } from './table.ts';

const damaged = 'The workbook is damaged or cut off. Save it again as .xlsx or CSV.';

/** The same workbook without compression, which the reader would undo in threads of its own. */
function unpacked(bytes: Uint8Array): ArrayBuffer {
  const isXml = (name: string) => /\.(xml|rels)$/i.test(name);
  const names: string[] = [];
  let size = 0;
  const attempt = (filter: (entry: { name: string; originalSize: number }) => boolean) => {
    try {
      return unzipSync(bytes, { filter });
    } catch {
      return refuseFile(damaged);
    }
  };
  attempt(({ name, originalSize }) => {
    names.push(name);
    if (isXml(name)) size += originalSize;
    return false;
  });
  if (!names.includes('xl/workbook.xml')) {
    refuseFile(
      'This is a zip archive or another kind of document. A CSV, TSV or .xlsx file is needed.',
    );
  }
  checkSize(size, 'The unpacked workbook');
  return zipSync(
    attempt(({ name }) => isXml(name)),
    { level: 0 },
  ).buffer;
}

/** A date cell holds its clock time as UTC. One before 1905 is a time of day alone. */
function cellText(cell: unknown): string {
  if (!(cell instanceof Date)) return String((cell as string | null) ?? '');
  if (Number.isNaN(cell.getTime())) return '';
  const stamp = new Date(Math.round(cell.getTime() / 1000) * 1000).toISOString().slice(0, 19);
  return cell.getUTCFullYear() < 1905 ? stamp.slice(11) : stamp.replace('T', ' ');
}

export async function readXlsx(bytes: Uint8Array, wanted: string | undefined): Promise<Table> {
  const workbook = await readWorkbook(unpacked(bytes)).catch(() => refuseFile(damaged));
  const sheets = workbook
    .filter(({ data }) => data.length > 0)
    .map(({ sheet: name, data }) => {
      const header = findHeader(data.slice(0, headRows).map((row) => row.map(cellText)));
      const { roles } = header;
      const namesLines = roles.has('item') || roles.has('location');
      return {
        name,
        data,
        header,
        merit: (roles.has('order') ? 10 : 0) + (namesLines ? 5 : 0) + roles.size,
      };
    });
  if (sheets.length === 0) refuseFile('The workbook is empty.');

  const best = Math.max(...sheets.map(({ merit }) => merit));
  const [sheet, rival] = sheets.filter(({ name, merit }) =>
    wanted === undefined ? merit === best : name === wanted,
  );
  const names = sheets.map(({ name }) => name);
  if (!sheet || rival) {
    const cause = sheet
      ? 'Several sheets could hold the order lines.'
      : `No sheet with data is called ${quote(wanted ?? '')}.`;
    throw new Question('sheet', cause, asChoices(names));
  }
  const builder = new TableBuilder(sheet.header);
  for (const row of sheet.data) builder.add(row.map(cellText));
  const notes = sheets.length > 1 ? [`Read the sheet ${quote(sheet.name)} only.`] : [];
  return { ...builder.finish(notes), sheets: { names, chosen: sheet.name } };
}
