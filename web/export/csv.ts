import type { Table } from '../charts/chart.ts';

export type DecimalMark = '.' | ',';

/** A spreadsheet would run a cell that starts like a formula, unless an apostrophe comes first. */
function textCell(text: string): string {
  const inert = /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text) ? `'${text}` : text;
  return `"${inert.replaceAll('"', '""')}"`;
}

/** With a byte-order mark, and with semicolons for a decimal comma: the forms that Excel expects. */
export function toCsv({ columns, rows }: Table, mark: DecimalMark): string {
  const heading = columns.map(({ label, unit }) => textCell(unit ? `${label} (${unit})` : label));
  const lines = rows.map((row) => row.map((value) => String(value ?? '').replace('.', mark)));
  return `\ufeff${[heading, ...lines].map((cells) => `${cells.join(mark === ',' ? ';' : ',')}\r\n`).join('')}`;
}
