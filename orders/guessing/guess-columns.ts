import { quote } from '#text/words.ts';
import { nameScore } from '../cells/vocabulary.ts';
import { asChoices, Question } from '../contract/options.ts';
import { roles, type ColumnChoice, type FitOptions, type Role } from '../contract/types.ts';
import type { Column, Table } from '../reading/table.ts';
import * as contents from './contents.ts';

export type Columns = Partial<Record<Role, Column>>;

export interface Guess {
  columns: Columns;
  /** Columns that fit a role just as well as the one that has it. */
  rivals: Partial<Record<Role, Column[]>>;
  /** Has an order's name, but the contents of a line number. */
  suspect?: Column;
  notes: string[];
}

interface Evidence {
  /** What the contents must be like for the name to count. */
  required?(column: Column): boolean;
  /** What makes any rival the better choice. */
  doubtful?(column: Column, namesakes: Column[]): boolean;
  /** What suggests the role without a name. */
  telling(column: Column): boolean;
}

const unnamed = (test: (column: Column) => boolean) => (column: Column) =>
  !column.givenName && test(column);

/** In this order: the roles that contents show most clearly claim their columns first. */
const evidence: Record<Role, Evidence> = {
  date: { required: contents.holdsDates, telling: contents.surelyHoldsDates },
  time: { required: contents.holdsTimes, telling: contents.surelyHoldsTimes },
  order: { doubtful: contents.holdsLineNumbers, telling: unnamed(contents.holdsRuns) },
  location: {
    required: contents.isNoStrayConstant,
    doubtful: contents.isCoarse,
    telling: unnamed(contents.holdsPlaces),
  },
  quantity: { required: contents.holdsAmounts, telling: unnamed(contents.holdsSmallCounts) },
  item: { doubtful: contents.holdsLineNumbers, telling: unnamed(contents.holdsRepeatedIds) },
};

export function chosenColumn(
  { columns }: Table,
  option: keyof FitOptions,
  choice: ColumnChoice | undefined,
): Column | undefined {
  if (choice === null || choice === undefined) return undefined;
  const isCalled = (name: string) => name.toLowerCase() === String(choice).trim().toLowerCase();
  const found =
    typeof choice === 'number'
      ? columns[choice]
      : (columns.find(({ name }) => name === choice) ?? columns.find(({ name }) => isCalled(name)));
  if (found) return found;
  throw new Question(
    option,
    `The file has no column ${quote(String(choice))}.`,
    asChoices(columns.map(({ name }) => name)),
  );
}

function bestByName(role: Role, free: Column[]): Column[] {
  const { required, doubtful } = evidence[role];
  const named = free.filter(
    (column) => nameScore(role, column.givenName) > 0 && required?.(column) !== false,
  );
  const scores = named.map(
    (column) => nameScore(role, column.givenName) / (doubtful?.(column, named) ? 10 : 1),
  );
  const best = Math.max(...scores);
  return named.filter((_, i) => scores[i] === best);
}

/** In a few rows, real order numbers can look like line numbers by chance. */
const isSuspect = (column: Column) =>
  column.ids.length > 20 && contents.holdsLineNumbers(column) && contents.countsUp(column);

/** Takes the user's choices first, then goes by names, and last by contents alone. */
export function guessColumns(table: Table, options: FitOptions): Guess {
  const guess: Guess = { columns: {}, rivals: {}, notes: [] };
  for (const role of roles)
    guess.columns[role] = chosenColumn(table, `${role}Column`, options[`${role}Column`]);

  const byContents = (role: Role, free: Column[]) =>
    free.filter((column) => evidence[role].telling(column));
  for (const candidates of [bestByName, byContents]) {
    for (const role of Object.keys(evidence) as Role[]) {
      if (guess.columns[role] || options[`${role}Column`] === null) continue;
      const taken = Object.values(guess.columns);
      const free = table.columns.filter(
        (column) => !taken.includes(column) && !contents.isEmpty(column),
      );
      const [column, ...rivals] = candidates(role, free);
      if (!column) continue;
      guess.columns[role] = column;
      guess.rivals[role] = rivals;
      if (candidates === byContents)
        guess.notes.push(`Took ${quote(column.name)} as the ${role}, from its contents alone.`);
    }
  }
  const { order } = guess.columns;
  if (order && options.orderColumn === undefined && isSuspect(order)) {
    guess.columns.order = undefined;
    guess.suspect = order;
  }
  return guess;
}

export function askForOrderColumn({ columns }: Table, { suspect }: Guess): Question {
  const cause = suspect
    ? `${quote(suspect.name)} looks like a line number, and no other column like an order number.`
    : 'No column looks like an order number.';
  const names = columns.filter((column) => !contents.isEmpty(column)).map(({ name }) => name);
  return new Question(
    'orderColumn',
    `${cause} One is needed that is the same on all lines of an order.`,
    asChoices(names),
  );
}
