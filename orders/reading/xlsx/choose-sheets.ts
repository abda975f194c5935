import { quote } from '#text/words.ts';
import { asChoices, Question } from '../../contract/refusals.ts';
import { allSheets } from '../../contract/types.ts';
import { nameScore, rolesNamedIn } from '../../names/name-score.ts';
import { conceptsIn } from '../../names/words.ts';
import type { Header } from '../header.ts';
import type { Sheet } from './workbook.ts';

export interface Candidate extends Sheet {
  head: string[][];
  header: Header;
}

/** A sheet with orders and their lines comes first, and of those a visible one. */
function merit({ header: { roles }, isHidden }: Candidate): number {
  const namesLines = roles.has('item') || roles.has('location');
  return (roles.has('order') ? 40 : 0) + (namesLines ? 20 : 0) + (isHidden ? 0 : 10) + roles.size;
}

function mostLikely(sheets: Candidate[]): Candidate[] {
  const best = Math.max(...sheets.map(merit));
  return sheets.filter((sheet) => merit(sheet) === best);
}

const roleNames = ({ header: { names } }: Candidate) =>
  names
    .filter((name) => rolesNamedIn([name]).size > 0)
    .map((name) => name.toLowerCase())
    .sort()
    .join('\n');

/** Rows that did not fit on one sheet go on to the next, without a header. */
function runsOver({ header, head, isHidden }: Candidate, first: Candidate): boolean {
  const digitsIn = (cells: string[] = []) => cells.map((cell) => /\d/.test(cell)).join();
  const isAlike = digitsIn(head[0]) === digitsIn(first.head.at(-1));
  return header.cells.length === 0 && !isHidden && isAlike;
}

/** The likely sheets that have the first one's columns, and so can be read as one table. */
export function joinable(sheets: Candidate[]): Candidate[] {
  const likely = mostLikely(sheets);
  const [first] = likely;
  if (!first) return [];
  return sheets
    .slice(sheets.indexOf(first))
    .filter((sheet) =>
      likely.includes(sheet) ? roleNames(sheet) === roleNames(first) : runsOver(sheet, first),
    );
}

/** Weeks or months: none is a list of returns, and none starts with another's rows. */
function continueEachOther(sheets: Candidate[]): boolean {
  const rows = sheets.flatMap(({ head, header }) => [
    ...new Set(head.slice(header.firstDataRow).map((cells) => cells.join('\n'))),
  ]);
  const namesOrders = sheets[0]?.header.names.some((name) => nameScore('order', name) > 0);
  const hasReturns = sheets.some(({ name }) => conceptsIn(name).includes('returned'));
  return Boolean(namesOrders) && !hasReturns && new Set(rows).size === rows.length;
}

export function chooseSheets(sheets: Candidate[], wanted: string | undefined): Candidate[] {
  const [likely, alike] = [mostLikely(sheets), joinable(sheets)];
  if (wanted === allSheets) return alike;
  const named = sheets.filter(({ name }) => name === wanted);
  if (named.length > 0) return named;
  const areAlike = likely.every((sheet) => alike.includes(sheet));
  if (wanted === undefined && areAlike && (alike.length === 1 || continueEachOther(alike)))
    return alike;

  const names = sheets.toSorted((a, b) => merit(b) - merit(a)).map(({ name }) => name);
  const together = alike.length > 1 ? [{ value: allSheets, label: 'All together' }] : [];
  const cause =
    wanted === undefined
      ? `Several sheets could hold the order lines${alike.length > 1 ? ', each alone or all together' : ''}.`
      : `No sheet with data is called ${quote(wanted)}.`;
  throw new Question('sheet', cause, [...together, ...asChoices(names)]);
}
