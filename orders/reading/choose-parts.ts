// Which of several sheets, or of several files in a zip, hold the order lines.
import { quote } from '#text/words.ts';
import { asChoices, Question } from '../contract/refusals.ts';
import { allTables, type Role } from '../contract/types.ts';
import { bestName, nameScore, tierScore } from '../names/name-score.ts';
import { conceptsIn } from '../names/words.ts';
import { firstData, type Part } from './part.ts';

/** What speaks for a table of lines. Each role that its header names adds 1 more. */
const weights = {
  order: 40,
  item: 20,
  /** A table of orders may have a reference, a description or a location too. */
  vagueItem: 15,
  isVisible: 10,
  /** An order has one row in a table of orders, and often several in a table of lines. */
  repeatsOrders: 8,
  quantity: 3,
};

/** The columns that make a table what it is. A later month's export may have others besides. */
function keyNames({ header: { names } }: Part): string {
  const best = (role: Role) => names[bestName(role, names).index]?.toLowerCase();
  return [best('order'), best('item') ?? best('location'), best('date')].join('\n');
}

function repeatsOrders(part: Part): boolean {
  const order = bestName('order', part.header.names).index;
  const numbers = firstData(part).flatMap((cells) => cells[order] || []);
  return new Set(numbers).size < numbers.length;
}

function nameMerit({ header: { roles, names }, isHidden }: Part): number {
  const namesItem = bestName('item', names).score >= tierScore('item', 'someProduct');
  const namesLines = roles.has('item') || roles.has('location');
  return (
    (roles.has('order') ? weights.order : 0) +
    (namesItem ? weights.item : namesLines ? weights.vagueItem : 0) +
    (isHidden ? 0 : weights.isVisible) +
    (roles.has('quantity') ? weights.quantity : 0) +
    roles.size
  );
}

/** Parts with the same columns have the same merit, whatever rows a short month happens to hold. */
function meritsOf(parts: Part[]): number[] {
  const repeating = new Set(parts.filter(repeatsOrders).map(keyNames));
  return parts.map(
    (part) => nameMerit(part) + (repeating.has(keyNames(part)) ? weights.repeatsOrders : 0),
  );
}

export function mostLikely<Each extends Part>(parts: Each[]): Each[] {
  const merits = meritsOf(parts);
  const best = Math.max(...merits);
  return parts.filter((_, i) => merits[i] === best);
}

/** Rows that did not fit on one sheet go on to the next, without a header. */
function runsOver({ header, head, isHidden }: Part, first: Part): boolean {
  const digitsIn = (cells: string[] = []) => cells.map((cell) => /\d/.test(cell)).join();
  const isAlike = digitsIn(head[0]) === digitsIn(first.head.at(-1));
  return header.cells.length === 0 && !isHidden && isAlike;
}

/** The parts that have the likeliest one's columns, and so can be read as one table. */
export function alikeParts<Each extends Part>(parts: Each[]): Each[] {
  const [best] = mostLikely(parts);
  if (!best) return [];
  const keys = keyNames(best);
  const isAlike = (part: Part) => part.isHidden === best.isHidden && keyNames(part) === keys;
  return parts
    .slice(parts.findIndex(isAlike))
    .filter((part) => isAlike(part) || runsOver(part, best));
}

/** Weeks or months: none is a list of returns, and none starts with another's rows. */
function continueEachOther(parts: Part[]): boolean {
  const rows = parts.flatMap((part) => [
    ...new Set(firstData(part).map((cells) => cells.join('\n'))),
  ]);
  const namesOrders = parts[0]?.header.names.some((name) => nameScore('order', name) > 0);
  const hasReturns = parts.some(({ name }) => conceptsIn(name).includes('returned'));
  return Boolean(namesOrders) && !hasReturns && new Set(rows).size === rows.length;
}

export const partNouns = { sheet: 'sheet', entry: 'file' };
export type PartOption = keyof typeof partNouns;

export function chooseParts<Each extends Part>(
  parts: Each[],
  option: PartOption,
  wanted: string | undefined,
): Each[] {
  const [likely, alike] = [mostLikely(parts), alikeParts(parts)];
  if (wanted === allTables) return alike;
  const named = parts.filter(({ name }) => name === wanted);
  if (named.length > 0) return named;
  const areAlike = likely.every((part) => alike.includes(part));
  if (wanted === undefined && areAlike && (alike.length === 1 || continueEachOther(alike)))
    return alike;

  const names = meritsOf(parts)
    .map((merit, i) => ({ merit, name: parts[i]?.name ?? '' }))
    .sort((a, b) => b.merit - a.merit)
    .map(({ name }) => name);
  const together = alike.length > 1 ? [{ value: allTables, label: 'All together' }] : [];
  const cause =
    wanted === undefined
      ? `Several ${partNouns[option]}s could hold the order lines${alike.length > 1 ? ', each alone or all together' : ''}.`
      : `No ${partNouns[option]} with data is called ${quote(wanted)}.`;
  throw new Question(option, cause, [...together, ...asChoices(names)]);
}
