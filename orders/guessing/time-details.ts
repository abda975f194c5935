import { halfOf } from '../cells/halves.ts';
import { saysUtc } from '../names/marks.ts';
import { systemOf } from '../names/name-score.ts';
import type { Column } from '../reading/column.ts';
import type { Table } from '../reading/table.ts';
import type { Guess } from './guess-columns.ts';

/** What the rest of a table says about its times. */
export interface TimeDetails {
  /** AM or PM, in a column of its own. */
  half: Column | undefined;
  /** Whether the header, a column of zones, or the system that the file is from says so. */
  isCalledUtc: boolean;
}

const holds = ({ texts }: Column, mostValues: number, test: (text: string) => boolean) =>
  texts.length > 1 && texts.length <= mostValues + 1 && texts.slice(1).every(test);

export function timeDetails({ columns }: Table, { columns: { date, time } }: Guess): TimeDetails {
  // Another language's words are short, and could mean anything further from the times.
  const next = time && columns[columns.indexOf(time) + 1];
  const isEnglish = (column: Column) => holds(column, 4, (text) => /^[ap]\.?m\.?$/i.test(text));
  const isForeign =
    next && next.texts.length > 2 && holds(next, 2, (text) => Boolean(halfOf(text)));
  const names = [date, time].map((column) => column?.givenName ?? '');
  const isCalledLocal = names.some((name) => /local/i.test(name));
  const isOfSystem = systemOf(columns.map(({ givenName }) => givenName))?.isUtc ?? false;
  const hasZones = columns.some((column) => holds(column, 1, (text) => /^(UTC|GMT)$/.test(text)));
  return {
    half: columns.find(isEnglish) ?? (isForeign ? next : undefined),
    isCalledUtc: names.some(saysUtc) || (!isCalledLocal && (isOfSystem || hasZones)),
  };
}
