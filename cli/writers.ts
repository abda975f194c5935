// The output as text, row by row.
import { textCell, type DecimalMark } from '../web/ui/csv.ts';
import type { Table } from './read-table.ts';
import type { Value } from './section.ts';

export interface Writer {
  start: string;
  row(values: Value[], index: number): string;
  end: string;
}

type Dialect = Pick<Table, 'delimiter' | 'lineEnd' | 'needsByteOrderMark'> & { mark: DecimalMark };

/** Such as −5, 0,8, 1.200,50 or 12 %. Its sign starts no formula. */
const numeral = /^ *[+-]?[.,]?\d[\d.,]*(e[+-]?\d+)? *%? *$/i;

export function csvWriter(names: string[], dialect: Dialect): Writer {
  const { delimiter, mark, lineEnd, needsByteOrderMark } = dialect;
  function cell(value: Value): string {
    const text = typeof value === 'number' ? String(value).replace('.', mark) : (value ?? '');
    if (text !== '' && !numeral.test(text)) return textCell(text);
    return text.includes(delimiter) ? `"${text}"` : text;
  }
  const row = (values: Value[]) => values.map(cell).join(delimiter) + lineEnd;
  return { start: (needsByteOrderMark ? '\ufeff' : '') + row(names), row, end: '' };
}

/** An object needs a key of its own for each column, also for one without a name or with a twin. */
function distinct(names: string[]): string[] {
  const keys = new Set<string>();
  for (const [i, name] of names.entries()) {
    let key = name || `column ${i + 1}`;
    while (keys.has(key)) key += ` (column ${i + 1})`;
    keys.add(key);
  }
  return [...keys];
}

export function jsonWriter(names: string[]): Writer {
  const keys = distinct(names);
  const object = (values: Value[]) => Object.fromEntries(keys.map((key, i) => [key, values[i]]));
  return {
    start: '[',
    row: (values, index) => `${index > 0 ? ',' : ''}\n${JSON.stringify(object(values))}`,
    end: '\n]\n',
  };
}
