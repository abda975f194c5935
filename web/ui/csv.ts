export type DecimalMark = '.' | ',';

export interface CsvTable {
  columns: { label: string; unit?: string; asText?(value: number): string }[];
  rows: (number | string | null)[][];
}

export const localMark = (): DecimalMark => ((1.5).toLocaleString().includes(',') ? ',' : '.');

/** A spreadsheet would run a cell that starts like a formula, unless an apostrophe comes first. */
export function textCell(text: string): string {
  const inert = /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text) ? `'${text}` : text;
  return `"${inert.replaceAll('"', '""')}"`;
}

/** With a byte-order mark, and with semicolons for a decimal comma: the forms that Excel expects. */
export function toCsv({ columns, rows }: CsvTable, mark: DecimalMark): string {
  const heading = columns.map(({ label, unit }) => textCell(unit ? `${label} (${unit})` : label));
  const cell = (value: number | string | null) =>
    typeof value === 'string' ? textCell(value) : String(value ?? '').replace('.', mark);
  const lines = rows.map((row) =>
    row.map((value, i) =>
      cell(typeof value === 'number' ? (columns[i]?.asText?.(value) ?? value) : value),
    ),
  );
  return `\ufeff${[heading, ...lines].map((cells) => `${cells.join(mark === ',' ? ';' : ',')}\r\n`).join('')}`;
}
