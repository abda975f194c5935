// What each column of the input is: a parameter, an earlier result, or the user's own.
import { isNearMiss, isRoughMiss } from '#solver/slips.ts';
import { quote } from '#text/words.ts';
import { dayParameters } from '../web/state/day-parameters.ts';
import { parameterNamed, parameterNames } from '../web/state/parameters.ts';
import { scenarioParameters } from '../web/state/scenario-parameters.ts';
import { isFigureName } from './figures.ts';
import type { Options } from './options.ts';
import { Refusal } from './refusal.ts';
import { closingNames } from './solve-row.ts';

export interface Column {
  /** Its place in the input. */
  index: number;
  heading: string;
  /** Absent if the column only passes through. */
  parameter?: string;
}

const scenarioInputs = [
  ...Object.keys(scenarioParameters).filter((name) => name !== 'name'),
  ...['preset', 'speed', 'aisles'],
];
const staffingInputs = [
  ...Object.keys(dayParameters),
  ...['policy', 'planPolicy', 'measure', 'within', 'level', 'trucks'],
  ...['judge', 'staffBy', 'lengths', 'breakTime', 'breakFrom'],
];

/** Few words come near a name this long. */
const distinctLength = 8;
const distinctNames = parameterNames.filter(({ length }) => length >= distinctLength);

/** Usual headings that happen to be near a parameter's name. */
const ordinaryWords = /^(order|part|card|day|lead|loan|road|need|seen|present|questions)$/i;

/**
 * In a link, `date` chooses a day of an imported file, and a table has no such file. `X` is what R
 * calls the row names of a table that it has read back.
 */
function parameterOf(name: string): string | undefined {
  const parameter = parameterNamed(name);
  return parameter === 'date' || name === 'X' ? undefined : parameter;
}

/**
 * A misspelt input would silently take its default. So for the inputs that decide a figure, a rough
 * miss counts too, such as `routeTime (min)`.
 */
function checkSlip(name: string, present: Set<string | undefined>, { staffing }: Options): void {
  if (ordinaryWords.test(name) || parameterNamed(name)) return;
  const deciding = staffing ? [...scenarioInputs, ...staffingInputs] : scenarioInputs;
  const absent = (names: string[]) => names.filter((each) => !present.has(each));
  // R turns dashes and spaces into dots.
  const given = name.replaceAll('.', '');
  const meant =
    absent(deciding).find((each) => isNearMiss(given, each)) ??
    absent(deciding).find((each) => isRoughMiss(given, each)) ??
    absent(distinctNames).find((each) => isNearMiss(name, each));
  if (!meant) return;
  throw new Refusal(
    `The column ${quote(name)} is not a parameter. Did you mean ${meant}? To pass it through unread, add --keep ${JSON.stringify(name)}.`,
  );
}

function checkRepeats(columns: Column[]): void {
  for (const column of columns.filter(({ parameter }) => parameter)) {
    const first = columns.find(({ parameter }) => parameter === column.parameter) ?? column;
    if (first === column) continue;
    throw new Refusal(
      `Columns ${first.index + 1} and ${column.index + 1} both give ${column.parameter}. Remove or rename one of them.`,
    );
  }
}

/** Results of an earlier run are left out, since the inputs may have changed since. */
function withoutResults(columns: Column[]): Column[] {
  const isFigure = ({ heading }: Column) => isFigureName(heading.trim());
  const isClosing = ({ heading }: Column) => closingNames.includes(heading.trim());
  const own = columns.some(isFigure) ? undefined : columns.find(isClosing);
  if (own)
    throw new Refusal(`The results need the column name ${quote(own.heading)}. Rename yours.`);
  return columns.filter((column) => !isFigure(column) && !isClosing(column));
}

/** The columns that are written back. */
export function columnsOf(header: string[], options: Options): Column[] {
  const kept = new Set(options.keep.map((name) => name.trim().toLowerCase()));
  const isKept = (heading: string) => kept.has(heading.trim().toLowerCase());
  const columns = withoutResults(
    header.map((heading, index) => ({
      index,
      heading,
      parameter: isKept(heading) ? undefined : parameterOf(heading.trim()),
    })),
  );
  checkRepeats(columns);
  const present = new Set(columns.map(({ parameter }) => parameter));
  for (const { heading } of columns)
    if (!isKept(heading)) checkSlip(heading.trim(), present, options);
  if (columns.every(({ parameter = 'name' }) => parameter === 'name')) {
    const given = header.slice(0, 5).map(quote).join(', ');
    throw new Refusal(
      `The header must name at least one input, such as load, pickers or routeTime (got ${given}).`,
    );
  }
  return columns;
}
