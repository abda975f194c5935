import { ScenarioError } from '#solver/scenario-error.ts';
import { quote } from '#text/words.ts';
import { asChoices, Question } from '../contract/refusals.ts';
import { roles, type Fit, type FitOptions, type Summary } from '../contract/types.ts';
import { checkMerging, columnNotes, trustedOrder } from '../guessing/doubts.ts';
import { filtersOf } from '../guessing/filters.ts';
import { chosenColumn, guessColumns, type Guess } from '../guessing/guess-columns.ts';
import { itemDetails } from '../guessing/item-details.ts';
import { timeDetails } from '../guessing/time-details.ts';
import { Account } from '../history/account.ts';
import { orderLog } from '../history/order-log.ts';
import type { Column } from '../reading/column.ts';
import type { Table } from '../reading/table.ts';
import { fitLog } from './fit-log.ts';

/** With more rivals than this, asking is quicker than trying each. */
const mostRivals = 3;

function outcomeNotes({ orders, lines, mergedRows }: Summary, { name }: Column): string[] {
  if (orders === 1) return [`The file holds only one order, going by ${quote(name)}.`];
  if (orders <= 3 || orders < lines + mergedRows) return [];
  return [
    `Every order has one line. Check that the file has a row per line, not per order, and that ${quote(name)} is not a row number.`,
  ];
}

function fitWith(table: Table, guess: Guess, options: FitOptions): Fit {
  const order = trustedOrder(table, guess, options);
  const route = chosenColumn(table, 'routeColumn', options.routeColumn);
  const account = new Account(table);
  const columns = {
    ...guess.columns,
    ...itemDetails(table, guess),
    ...timeDetails(table, guess),
    order,
    route,
    all: table.columns,
    filters: filtersOf(table, guess, options, account.notes),
  };
  const fit = fitLog(orderLog(columns, options, account), options, account);
  const used = roles.flatMap((role) => {
    const column = guess.columns[role];
    return column ? [[role, column.name] as const] : [];
  });
  return {
    ...fit,
    columns: Object.fromEntries(used),
    notes: [
      ...outcomeNotes(fit.summary, order),
      ...table.notes,
      ...columnNotes(guess, options),
      ...fit.rows.leftOut.map(({ note }) => note),
      ...account.notes,
    ],
  };
}

const outcome = ({ summary, orderSize, demand, arrivals }: Fit) =>
  JSON.stringify([summary, orderSize, demand, arrivals]);

/** Asks where two columns fit a role equally well, but only if they give different results. */
function checkRivals(table: Table, guess: Guess, fit: Fit, options: FitOptions): void {
  for (const role of roles) {
    const [column, rivals = []] = [guess.columns[role], guess.rivals[role]];
    const differs = (rival: Column) => {
      // The rival may have gone to another role since, and then the two change places.
      const other = roles.find((each) => guess.columns[each] === rival) ?? role;
      const columns = { ...guess.columns, [other]: column, [role]: rival };
      try {
        return outcome(fitWith(table, { ...guess, columns }, options)) !== outcome(fit);
      } catch (error) {
        if (error instanceof ScenarioError) return true;
        throw error;
      }
    };
    if (!column || (rivals.length <= mostRivals && !rivals.some(differs))) continue;
    const names = [column, ...rivals].map(({ name }) => name);
    const cause = `The ${role} could be in ${names.slice(0, 5).map(quote).join(' or ')}, and the result depends on it.`;
    throw new Question(`${role}Column`, cause, asChoices(names));
  }
}

export function fitTable(
  table: Table,
  options: FitOptions,
  guess = guessColumns(table, options),
): Fit {
  const fit = fitWith(table, guess, options);
  checkRivals(table, guess, fit, options);
  checkMerging(table, guess, fit.summary, options);
  return fit;
}
