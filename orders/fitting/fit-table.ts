import { quote } from '#text/words.ts';
import { asChoices, Question } from '../contract/options.ts';
import { roles, type Fit, type FitOptions } from '../contract/types.ts';
import {
  askForOrderColumn,
  chosenColumn,
  guessColumns,
  type Columns,
} from '../guessing/guess-columns.ts';
import type { Table } from '../reading/table.ts';
import { fitColumns } from './fit-columns.ts';

/** With more rivals than this, asking is quicker than trying each. */
const mostRivals = 3;

const outcome = ({ summary, orderSize, demand, arrivals }: Fit) =>
  JSON.stringify([summary, orderSize, demand, arrivals]);

/** Asks where two columns fit a role equally well, but only if they give different results. */
export function fitTable(
  table: Table,
  options: FitOptions,
  guess = guessColumns(table, options),
): Fit {
  const route = chosenColumn(table, 'routeColumn', options.routeColumn);
  const fitWith = (columns: Columns) => {
    if (!columns.order) throw askForOrderColumn(table, guess);
    return fitColumns(columns.order, columns, route, options);
  };
  const fit = fitWith(guess.columns);

  for (const role of roles) {
    const [column, rivals = []] = [guess.columns[role], guess.rivals[role]];
    const differs = (rival: (typeof rivals)[number]) => {
      // The rival may have gone to another role since, and then the two change places.
      const other = roles.find((each) => guess.columns[each] === rival) ?? role;
      return (
        outcome(fitWith({ ...guess.columns, [other]: column, [role]: rival })) !== outcome(fit)
      );
    };
    if (!column || (rivals.length <= mostRivals && !rivals.some(differs))) continue;
    const names = [column, ...rivals].map(({ name }) => name);
    const cause = `The ${role} could be in ${names.slice(0, 5).map(quote).join(' or ')}, and the result depends on it.`;
    throw new Question(`${role}Column`, cause, asChoices(names));
  }
  return { ...fit, notes: [...table.notes, ...guess.notes, ...fit.notes] };
}
