import { checkOptions } from '#orders/contract/options.ts';
import { Question, type Choice } from '#orders/contract/refusals.ts';
import {
  readingOptions,
  roles,
  type Fit,
  type NamedBytes,
  type Role,
} from '#orders/contract/types.ts';
import { fitTable } from '#orders/fitting/fit-table.ts';
import { filtersOf, type Filter } from '#orders/guessing/filters.ts';
import { guessColumns } from '#orders/guessing/guess-columns.ts';
import { readTable } from '#orders/reading/read-table.ts';
import { cellsOf, type Source, type Table } from '#orders/reading/table.ts';
import { ScenarioError } from '#solver/scenario-error.ts';
import type { ChosenFile } from '../state/state.ts';
import { serveJobs } from '../worker/protocol.ts';

/** With its bytes, since a worker of a page on file:// cannot read a blob in WebKit. */
export type ReadFile = Omit<ChosenFile, 'content'> & { files: NamedBytes[] };

export interface ShownFilter {
  column: string;
  values: { value: string; rows: number }[];
  leftOut: string[];
}

export interface Preview extends Source {
  filters?: ShownFilter[];
  names: string[];
  rows: string[][];
  columns: Partial<Record<Role, string>>;
}

export interface ImportAnswer {
  /** The part of the work that is done, while it runs. */
  done?: number;
  preview?: Preview;
  fit?: Fit;
  problem?: { field: string; message: string; choices: Choice[] };
}

const previewRows = 4;

/** Each file has a worker of its own. Changing a column or the hours should not read it again. */
let latest: { key: string; table: Table } | undefined;

function tableOf({ name, files, options }: ReadFile, onProgress: (done: number) => void): Table {
  const key = JSON.stringify(readingOptions.map((option) => options[option]));
  if (latest?.key !== key) {
    latest = undefined;
    latest = { key, table: readTable(files, { ...options, fileName: name }, onProgress) };
  }
  return latest.table;
}

const shownFilter = ({ column, values, rows, leftOut }: Filter): ShownFilter => ({
  column: column.name,
  values: values
    .map((value, i) => ({ value, rows: rows[i] ?? 0 }))
    .filter(({ rows }) => rows > 0)
    .sort((a, b) => b.rows - a.rows),
  leftOut,
});

function importOrders(file: ReadFile, report: (answer: ImportAnswer) => void): ImportAnswer {
  const answer: ImportAnswer = {};
  try {
    const options = checkOptions({ hoursPerDay: 'auto', history: true, ...file.options });
    const table = tableOf(file, (done) => report({ done: 0.8 * done }));
    const guess = guessColumns(table, options);
    const { columns, entries, sheets, orderTables, encoding, isBaskets } = table;
    const row = (index: number) => cellsOf(table, index).map((cell) => cell.slice(0, 60));
    answer.preview = {
      names: columns.map(({ name }) => name),
      rows: Array.from({ length: Math.min(previewRows, table.rows) }, (_, index) => row(index)),
      columns: Object.fromEntries(roles.map((role) => [role, guess.columns[role]?.name])),
      ...{ entries, sheets, orderTables, encoding, isBaskets },
    };
    answer.preview.filters = filtersOf(table, guess, options, []).map(shownFilter);
    answer.fit = fitTable(table, options, guess);
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    const { question = error.message, choices = [] } = error instanceof Question ? error : {};
    answer.problem = { field: error.field, message: question, choices };
  }
  return answer;
}

serveJobs(Promise.resolve(importOrders), (job, { input }, report) =>
  job(input as ReadFile, report),
);
