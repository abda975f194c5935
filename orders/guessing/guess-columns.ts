import { quote } from '#text/words.ts';
import { asChoices, Question } from '../contract/refusals.ts';
import { roles, type ColumnChoice, type FitOptions, type Role } from '../contract/types.ts';
import { headerScores } from '../names/name-score.ts';
import type { Column } from '../reading/column.ts';
import type { Table } from '../reading/table.ts';
import { isEmpty } from './contents.ts';
import { evidence, type Columns } from './evidence.ts';
import { earliest, localTwin } from './moments.ts';

export interface Guess {
  columns: Columns;
  /** Columns that fit a role just as well as the one that has it. */
  rivals: Partial<Record<Role, Column[]>>;
  /** For each role, the columns whose names suggest it, from the surest down. */
  named: Record<Role, Column[]>;
  notes: string[];
}

/** Is added to a name's score. It is less than lies between two tiers. */
const preference = 0.5;
/** Multiplies a name's score, which puts it below all others. */
const doubt = 0.1;
/** Of more dates than these that are named equally well, none is picked by its contents. */
const mostMoments = 8;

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

type Scores = Record<Role, Map<Column, number>>;

function nameScores({ columns }: Table): Scores {
  const scores = headerScores(columns.map(({ givenName }) => givenName));
  const ranked = (role: Role) =>
    columns
      .map((column, i) => [column, scores[role][i] ?? 0] as const)
      .filter(([column, score]) => score > 0 && !isEmpty(column))
      .sort((a, b) => b[1] - a[1]);
  return Object.fromEntries(roles.map((role) => [role, new Map(ranked(role))])) as Scores;
}

function bestByName(role: Role, scores: Map<Column, number>, columns: Columns): Column[] {
  const { required, doubtful, preferred } = evidence[role];
  const taken = Object.values(columns);
  const namesakes = [...scores.keys()].filter(
    (column) => !taken.includes(column) && required?.(column, { columns, namesakes: [] }) !== false,
  );
  if (namesakes.length <= 1) return namesakes;
  const context = { columns, namesakes };
  const merits = namesakes.map(
    (column) =>
      ((scores.get(column) ?? 0) + (preferred?.(column, context) ? preference : 0)) *
      (doubtful?.(column, context) ? doubt : 1),
  );
  const best = Math.max(...merits);
  return namesakes.filter((_, i) => merits[i] === best);
}

function byContents(role: Role, table: Table, columns: Columns): Column[] {
  const taken = Object.values(columns);
  const found = table.columns.filter(
    (column) =>
      !taken.includes(column) &&
      !isEmpty(column) &&
      evidence[role].telling(column, { columns, namesakes: [] }),
  );
  if (role !== 'item' || !found[0]?.givenName) return found;
  // A dish's id and its name are the same thing, and the finer one tells more lines apart.
  return found.toSorted((a, b) => b.texts.length - a.texts.length).slice(0, 1);
}

function arrivalsAmong(candidates: Column[], table: Table): Column[] {
  if (candidates.length > mostMoments) return candidates;
  return earliest([...new Set(candidates.map((column) => localTwin(column, table.columns)))]);
}

/** Takes the user's choices first, and then goes by names. Contents alone decide last. */
export function guessColumns(table: Table, options: FitOptions): Guess {
  const scores = nameScores(table);
  const named = Object.fromEntries(roles.map((role) => [role, [...scores[role].keys()]]));
  const guess: Guess = { columns: {}, rivals: {}, named: named as Guess['named'], notes: [] };
  const { columns } = guess;
  for (const role of roles)
    columns[role] = chosenColumn(table, `${role}Column`, options[`${role}Column`]);

  const settle = (role: Role, candidates: () => Column[]) => {
    if (columns[role] || options[`${role}Column`] === null) return undefined;
    const isMoment = role === 'date' || role === 'time';
    const [column, ...rivals] = isMoment ? arrivalsAmong(candidates(), table) : candidates();
    guess.rivals[role] = rivals;
    return (columns[role] = column);
  };
  const inOrder = Object.keys(evidence) as Role[];
  // A time depends on whether the date has its own, and that may be found by contents only.
  const byName = (role: Role) => settle(role, () => bestByName(role, scores[role], columns));
  inOrder.filter((role) => role !== 'time').forEach(byName);
  for (const role of inOrder) {
    if (role === 'time') byName(role);
    const column = settle(role, () => byContents(role, table, columns));
    if (column)
      guess.notes.push(`Took ${quote(column.name)} as the ${role}, from its contents alone.`);
  }
  return guess;
}
