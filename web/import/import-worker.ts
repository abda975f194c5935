import {
  checkOptions,
  checkSize,
  Question,
  refuseFile,
  type Choice,
} from '#orders/contract/options.ts';
import { roles, type Fit, type FitOptions, type Role } from '#orders/contract/types.ts';
import { fitTable } from '#orders/fitting/fit-table.ts';
import { guessColumns } from '#orders/guessing/guess-columns.ts';
import { readTable } from '#orders/reading/read-table.ts';
import { cellOf, type Table } from '#orders/reading/table.ts';
import { ScenarioError } from '#solver/scenario-error.ts';
import { serveJobs } from '../worker/protocol.ts';

export interface ImportInput {
  /** Tells files apart, since a `File` has no fields to compare. */
  fileId: number;
  file: File;
  options: FitOptions;
}

export interface Preview {
  names: string[];
  rows: string[][];
  columns: Partial<Record<Role, string>>;
  sheets: Table['sheets'];
}

export interface ImportAnswer {
  /** The part of the work that is done, while it runs. */
  done?: number;
  preview?: Preview;
  fit?: Fit;
  problem?: { field: string; message: string; choices: Choice[] };
}

const previewRows = 4;

/** Changing a column or the hours should not read the file again. */
let latest: { key: string; table: Table } | undefined;

async function tableOf({ fileId, file, options }: ImportInput, onProgress: (done: number) => void) {
  const key = JSON.stringify([fileId, options.sheet]);
  if (latest?.key === key) return latest.table;
  latest = undefined;
  checkSize(file.size);
  const bytes = await file
    .arrayBuffer()
    .catch(() => refuseFile('The file could not be opened. Choose it again.'));
  const table = await readTable(
    new Uint8Array(bytes),
    { ...options, fileName: file.name },
    onProgress,
  );
  latest = { key, table };
  return table;
}

async function importOrders(
  input: ImportInput,
  report: (answer: ImportAnswer) => void,
): Promise<ImportAnswer> {
  const answer: ImportAnswer = {};
  try {
    const table = await tableOf(input, (done) => report({ done: 0.8 * done }));
    const guess = guessColumns(table, input.options);
    const row = (index: number) =>
      table.columns.map((column) => cellOf(column, index).slice(0, 60));
    answer.preview = {
      names: table.columns.map(({ name }) => name),
      rows: Array.from({ length: Math.min(previewRows, table.rows) }, (_, index) => row(index)),
      columns: Object.fromEntries(roles.map((role) => [role, guess.columns[role]?.name])),
      sheets: table.sheets,
    };
    answer.fit = fitTable(table, checkOptions(input.options), guess);
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    const { question = error.message, choices = [] } = error instanceof Question ? error : {};
    answer.problem = { field: error.field, message: question, choices };
  }
  return answer;
}

serveJobs(Promise.resolve(importOrders), (job, { input }, report) =>
  job(input as ImportInput, report),
);
