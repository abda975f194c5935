// milkrun-calculator solve: a table in, a table out.
import { loadSolver } from '#solver/load-solver.ts';
import { ScenarioError } from '#solver/scenario-error.ts';
import { count } from '#text/words.ts';
import { withSignsOfLife } from '../web/worker/solver-jobs.ts';
import { markIn } from './cells.ts';
import { columnsOf } from './columns.ts';
import { sectionsFor } from './figures.ts';
import { inBatches, readInput, writeOutput, type Streams } from './files.ts';
import { readOptions, usage, type Options } from './options.ts';
import { Progress } from './progress.ts';
import { readTable, type Table } from './read-table.ts';
import { Refusal } from './refusal.ts';
import { readRow, type RowFormat } from './row-state.ts';
import { closingNames, solveRow } from './solve-row.ts';
import { csvWriter, jsonWriter, type Writer } from './writers.ts';

const exitStatus = { solved: 0, badRows: 1, refused: 2 };
const mostErrorsShown = 3;

function formatOf({ header, rows, delimiter }: Table, options: Options): RowFormat {
  const columns = columnsOf(header, options);
  return {
    columns,
    width: header.length,
    // Spreadsheets use semicolons where the comma is the decimal mark.
    mark: markIn(rows, columns) ?? options.mark ?? (delimiter === ';' ? ',' : '.'),
    usual: options.staffing ? [['view', 'staffing']] : [],
  };
}

function writerOf(names: string[], table: Table, format: RowFormat, options: Options): Writer {
  if (options.json) return jsonWriter(names);
  const clashes = options.mark === ',' && table.delimiter === ',';
  const delimiter = options.delimiter ?? (clashes ? ';' : table.delimiter);
  return csvWriter(names, { ...table, delimiter, mark: options.mark ?? format.mark });
}

/** Returns the message of each row that has one. */
async function solveTable(table: Table, options: Options, streams: Streams): Promise<string[]> {
  const format = formatOf(table, options);
  const sections = sectionsFor(options);
  const names = [
    ...format.columns.map(({ heading }) => heading),
    ...sections.flatMap((section) => section.names),
    ...closingNames,
  ];
  const writer = writerOf(names, table, format, options);
  const progress = new Progress(table.rows.length, streams.stderr);
  const solver = withSignsOfLife(await loadSolver(), progress.show);
  const errors: string[] = [];

  function* pieces() {
    yield writer.start;
    for (const [i, { number, cells }] of table.rows.entries()) {
      progress.done = i;
      const reading = readRow(cells, format);
      const { figures, link, error } = solveRow(reading, sections, solver, options.page);
      if (error) errors.push(`Row ${number}: ${error}`);
      const given = format.columns.map(({ index }) => cells[index] ?? '');
      yield writer.row([...given, ...figures, link, error], i);
    }
    yield writer.end;
  }
  const sharesTerminal = options.output === undefined && streams.stdout.isTTY;
  const text = inBatches(pieces(), () => sharesTerminal && progress.clear());
  await writeOutput(text, options, streams).finally(() => progress.clear());
  return errors;
}

/** Returns the exit status. `usualPage` is where the calculator's page is served on this computer. */
export async function solveCommand(
  args: string[],
  streams: Streams,
  usualPage: string,
): Promise<number> {
  const tell = (...lines: string[]) => streams.stderr.write(`${lines.join('\n')}\n`);
  // A reader of the messages that has gone is no reason to drop the results.
  streams.stderr.on('error', () => {});
  try {
    const options = readOptions(args, usualPage);
    if (options === 'help') {
      streams.stdout.write(usage(usualPage));
      return exitStatus.solved;
    }
    const table = readTable(await readInput(options, streams), options.encoding);
    const errors = await solveTable(table, options, streams);
    if (table.titleRows > 0) tell(`Left out ${count(table.titleRows, 'row')} above the header.`);
    if (errors.length === 0) return exitStatus.solved;
    tell(
      `The column “error” has a message in ${errors.length} of ${count(table.rows.length, 'row')}.`,
      ...errors.slice(0, mostErrorsShown),
    );
    return exitStatus.badRows;
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof ScenarioError)) throw error;
    tell(error.message);
    return exitStatus.refused;
  }
}
