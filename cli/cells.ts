// From a cell, as programs save it, to the text that a link would hold.
import { parseNumber, tidy } from '#text/numbers.ts';
import { Unreadable } from '#text/unreadable.ts';
import { freeText } from '../web/state/syntax.ts';
import type { DecimalMark } from '../web/ui/csv.ts';
import type { Column } from './columns.ts';
import type { Row } from './read-table.ts';

const texts = /(^|\.)(name|question)$/;
/** In these, `4,8` is two numbers. */
const numberLists = /(^|\.)(lengths|roster|pinNumbers)$/;
const shares = /(^|\.)(load|together|level)$/;

/** R writes NA. A spreadsheet's #N/A is a formula that failed, and so is no wish for the default. */
const missing = /^(|NA|<NA>)$/;
const fraction = /^-?\d*([.,])\d+(e[+-]?\d+)?$/i;
/** 1,200 and 1.200 could each be a thousand and two hundred. */
const maybeThousands = /^[1-9]\d{0,2}[.,]\d{3}(?=$|\s*[a-z]+$)/i;

/** The decimal mark that the parameters' cells prove, if they agree on one. */
export function markIn(rows: Row[], columns: Column[]): DecimalMark | undefined {
  const numeric = columns.filter(
    ({ parameter }) => parameter && !texts.test(parameter) && !numberLists.test(parameter),
  );
  const cells = rows.flatMap((row) => numeric.map(({ index }) => row.cells[index]?.trim() ?? ''));
  const marks = new Set(
    cells.flatMap((cell) => (maybeThousands.test(cell) ? [] : (fraction.exec(cell)?.[1] ?? []))),
  );
  return marks.size === 1 ? ([...marks][0] as DecimalMark) : undefined;
}

/** Links read both marks, but only a table can tell which one `1,200` has. */
function withDecimalPoint(text: string, mark: DecimalMark): string {
  const [number] = maybeThousands.exec(text) ?? [];
  if (!number || mark === '.') return text;
  if (number.includes(',')) return text.replace(',', '.');
  const [small, large] = [String(Number(number)).replace('.', ','), number.replace('.', '')];
  throw new Unreadable(
    `must be written as ${small} or ${large} in a table with decimal commas, whichever you mean`,
  );
}

/** Undefined stands for the default. Throws `Unreadable`. */
export function linkText(cell: string, parameter: string, mark: DecimalMark): string | undefined {
  // An earlier run may have put an apostrophe before what looks like a formula.
  const text = cell.replace(/^'(?=\s*[=+\-@])/, '').trim();
  if (missing.test(text)) return undefined;
  if (texts.test(parameter)) return freeText.print(text);
  if (numberLists.test(parameter)) return text;
  // pandas writes 1.0 for every whole number in a column with a gap, also for a flag.
  const plain = withDecimalPoint(text, mark).replace(/^(\d+)\.0$/, '$1');
  const isPercentage = shares.test(parameter) && plain.endsWith('%');
  return isPercentage ? String(tidy(parseNumber(plain.slice(0, -1)) / 100, 15)) : plain;
}
