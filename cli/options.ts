// The command line of `solve`.
import { codePages } from '#orders/contract/types.ts';
import { inputLimits } from '#solver/scenario.ts';
import { tidy } from '#text/numbers.ts';
import { Unreadable } from '#text/unreadable.ts';
import { quote } from '#text/words.ts';
import { parseArgs } from 'node:util';
import { hostedAddress } from '../web/sharing/address.ts';
import type { DecimalMark } from '../web/ui/csv.ts';
import { Refusal } from './refusal.ts';

export interface Options {
  /** `-` is standard input. */
  file: string;
  output?: string;
  json: boolean;
  /** In percent. */
  percentiles: number[];
  parts: boolean;
  staffing: boolean;
  /** The address that each link starts with. */
  page: string;
  /** Columns that pass through, whatever their names. */
  keep: string[];
  delimiter?: string;
  mark?: DecimalMark;
  encoding?: string;
}

export const usage = (page: string): string => `Usage: milkrun-calculator solve FILE [options]

Solves each row of a CSV table, and writes the rows back with their results.
With - as FILE, it reads standard input. Columns have the names of link
parameters, an empty cell means the default, and other columns pass through:

  student,ordersPerHour,pickers,routeTime,pickTime,orderSize,demand
  Ada,150,4,10min,5,15,uniform

More results
  --percentiles 50,95  add these percentiles of the sojourn and delivery times
  --parts              add the parts of each mean: walking, own and other picks
  --staffing           judge the row's team, and add the team that it needs

Reading
  --keep NAME          pass this column through without reading it; repeatable
  --encoding NAME      the code page of a file that is not Unicode

Writing
  -o, --output FILE    write to FILE instead of standard output
  --json               write a JSON list with one object for each row
  --delimiter NAME     comma, semicolon or tab (default: as in the input)
  --decimal NAME       point or comma (default: as in the input)
  --page URL           the page that links open (default: ${page})

Times are in seconds. The exit status is 0 if all rows were solved, 1 if some
have a message in the column "error", and 2 if the table could not be used.
`;

const delimiters = { comma: ',', semicolon: ';', tab: '\t' };
const marks = { point: '.', comma: ',' } as const;
const encodings = Object.fromEntries(Object.keys(codePages).map((name) => [name, name]));

/** A choice goes by its name or by its character. */
function chosen<Value>(option: string, choices: Record<string, Value>, text?: string) {
  if (text === undefined) return undefined;
  const found = Object.entries(choices).find((each) => each.includes(text.toLowerCase()));
  if (found) return found[1];
  const names = Object.keys(choices).join(', ');
  throw new Refusal(`--${option} must be one of ${names} (got ${quote(text)}).`);
}

/** Below 1, the user most likely meant a share. */
function percentile(text: string): number {
  const [percent, highest] = [Number(text), tidy(100 * inputLimits.level)];
  if (percent >= 1 && percent <= highest) return percent;
  throw new Refusal(
    `--percentiles must list percentages from 1 to ${highest}, such as 50,95 (got ${quote(text)}).`,
  );
}

function pageAddress(text: string): string {
  try {
    return hostedAddress(text);
  } catch (error) {
    throw error instanceof Unreadable
      ? new Refusal(`--page ${error.message} (got ${quote(text)}).`)
      : error;
  }
}

function parsed(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        percentiles: { type: 'string', multiple: true },
        parts: { type: 'boolean' },
        staffing: { type: 'boolean' },
        keep: { type: 'string', multiple: true },
        encoding: { type: 'string' },
        output: { type: 'string', short: 'o' },
        json: { type: 'boolean' },
        delimiter: { type: 'string' },
        decimal: { type: 'string' },
        page: { type: 'string' },
        help: { type: 'boolean', short: 'h' },
      },
    });
  } catch (error) {
    // Node's further sentences are about files whose names start with a dash.
    const [cause] = (error as Error).message.split(/\.\s/);
    throw new Refusal(`${cause}. solve --help lists the options.`);
  }
}

export function readOptions(args: string[], usualPage: string): Options | 'help' {
  const { values, positionals } = parsed(args);
  if (values.help) return 'help';
  const [file, ...others] = positionals;
  if (file === undefined || others.length > 0) {
    const given = positionals.map(quote).join(', ') || 'none';
    throw new Refusal(`solve needs one CSV file, or - for standard input (got ${given}).`);
  }
  const percentiles = (values.percentiles ?? []).flatMap((list) => list.split(','));
  return {
    file,
    output: values.output === '-' ? undefined : values.output,
    json: values.json ?? false,
    percentiles: [...new Set(percentiles.map(percentile))],
    parts: values.parts ?? false,
    staffing: values.staffing ?? false,
    page: pageAddress(values.page ?? usualPage),
    keep: values.keep ?? [],
    delimiter: chosen('delimiter', delimiters, values.delimiter),
    mark: chosen('decimal', marks, values.decimal),
    encoding: chosen('encoding', encodings, values.encoding),
  };
}
