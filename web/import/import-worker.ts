import { checkOptions } from '#orders/contract/options.ts';
import { Question, type Choice } from '#orders/contract/refusals.ts';
import { readingOptions, roles, type Fit, type Role } from '#orders/contract/types.ts';
import { fitTable } from '#orders/fitting/fit-table.ts';
import { guessColumns } from '#orders/guessing/guess-columns.ts';
import { cellOf } from '#orders/reading/column.ts';
import { readTable } from '#orders/reading/read-table.ts';
import type { Source, Table } from '#orders/reading/table.ts';
import { ScenarioError } from '#solver/scenario-error.ts';
import type { ChosenFile } from '../state/state.ts';
import { serveJobs } from '../worker/protocol.ts';

export interface Preview extends Source {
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

function tableOf({ name, bytes, options }: ChosenFile, onProgress: (done: number) => void): Table {
  const key = JSON.stringify(readingOptions.map((option) => options[option]));
  if (latest?.key !== key) {
    latest = undefined;
    latest = { key, table: readTable(bytes, { ...options, fileName: name }, onProgress) };
  }
  return latest.table;
}

function importOrders(file: ChosenFile, report: (answer: ImportAnswer) => void): ImportAnswer {
  const answer: ImportAnswer = {};
  try {
    const options = checkOptions({ hoursPerDay: 'auto', history: true, ...file.options });
    const table = tableOf(file, (done) => report({ done: 0.8 * done }));
    const guess = guessColumns(table, options);
    const { columns, entries, sheets, encoding, isBaskets } = table;
    const row = (index: number) => columns.map((column) => cellOf(column, index).slice(0, 60));
    answer.preview = {
      names: columns.map(({ name }) => name),
      rows: Array.from({ length: Math.min(previewRows, table.rows) }, (_, index) => row(index)),
      columns: Object.fromEntries(roles.map((role) => [role, guess.columns[role]?.name])),
      ...{ entries, sheets, encoding, isBaskets },
    };
    answer.fit = fitTable(table, options, guess);
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    const { question = error.message, choices = [] } = error instanceof Question ? error : {};
    answer.problem = { field: error.field, message: question, choices };
  }
  return answer;
}

serveJobs(Promise.resolve(importOrders), (job, { input }, report) =>
  job(input as ChosenFile, report),
);
