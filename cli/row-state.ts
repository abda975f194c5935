// The state that a row stands for: the one that the page would have after opening the row's link.
import { isFilled } from '#orders/reading/header.ts';
import { Unreadable } from '#text/unreadable.ts';
import { quote } from '#text/words.ts';
import { possible } from '../web/state/consistency.ts';
import { grouped } from '../web/state/flat-state.ts';
import { readParameters, type Entries } from '../web/state/parameters.ts';
import { defaultState } from '../web/state/presets.ts';
import type { State } from '../web/state/state.ts';
import type { DecimalMark } from '../web/ui/csv.ts';
import { linkText } from './cells.ts';
import type { Column } from './columns.ts';

export interface RowFormat {
  columns: Column[];
  /** The number of cells in the header. */
  width: number;
  mark: DecimalMark;
  /** What holds unless the row says otherwise. */
  usual: Entries;
}

export type Reading = { kind: 'read'; state: State } | { kind: 'unreadable'; problems: string[] };

const opening = grouped(defaultState);

function shapeProblem(cells: string[], { columns, width }: RowFormat): string | undefined {
  const extra = cells.slice(width).filter(isFilled);
  if (extra.length > 0)
    return `The row has more cells than the header (got also ${quote(extra.join(' '))}). Put quotes around a value that contains the delimiter.`;
  // A remark below the table would otherwise be solved as the default scenario.
  if (
    !columns.some(({ index, parameter = 'name' }) => parameter !== 'name' && index < cells.length)
  )
    return `The row ends before its first input (got ${quote(cells.join(' '))}).`;
  return undefined;
}

export function readRow(cells: string[], format: RowFormat): Reading {
  const misshapen = shapeProblem(cells, format);
  if (misshapen) return { kind: 'unreadable', problems: [misshapen] };
  const { columns, mark, usual } = format;
  const entries = [...usual];
  const problems: string[] = [];
  for (const { index, parameter } of columns) {
    if (!parameter) continue;
    const cell = cells[index] ?? '';
    try {
      const text = linkText(cell, parameter, mark);
      if (text !== undefined) entries.push([parameter, text]);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      problems.push(`${parameter} ${error.message} (got ${quote(cell)}).`);
    }
  }
  const read = readParameters(entries);
  problems.push(...read.problems);
  if (problems.length > 0) return { kind: 'unreadable', problems };
  return { kind: 'read', state: possible(opening, grouped(read.state)) };
}
