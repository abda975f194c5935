import { conceptsIn } from '../names/words.ts';
import type { Column } from '../reading/column.ts';
import type { Table } from '../reading/table.ts';
import { holdsLineNumbers, isEmpty, isUnique } from './contents.ts';
import type { Guess } from './guess-columns.ts';

/** Columns that say more about a row's item than the item column does. */
export interface ItemDetails {
  /** Rows that differ in one of these are different items, such as the sizes of one shoe. */
  variants: Column[];
  /** Descriptions and other ids. A row with none of them, and no item, is a heading. */
  synonyms: Column[];
}

/** Each of its values goes with one item only. */
function refines({ texts, ids }: Column, item: Column): boolean {
  const itemOf = new Uint32Array(texts.length);
  return ids.every((id, row) => id === 0 || (itemOf[id] ||= item.ids[row] ?? 0) === item.ids[row]);
}

export function itemDetails(table: Table, { columns, named }: Guess): ItemDetails {
  const taken = Object.values(columns);
  const free = table.columns.filter((column) => !taken.includes(column) && !isEmpty(column));
  const synonyms = free.filter(
    (column) => named.item.includes(column) && !holdsLineNumbers(column),
  );
  const isVariant = ({ givenName }: Column) => {
    const words = conceptsIn(givenName);
    const others = ['order', 'price', 'attribute', 'quantity', 'task', 'party'];
    return words.includes('variant') && !words.some((word) => others.includes(word));
  };
  const numbersLines = ({ givenName }: Column) =>
    conceptsIn(givenName).findLast((word) => word !== 'id') === 'line';
  // Where lines are numbered, "Boot 38" and "Boot 41" are two, even under one product's id.
  const { item } = columns;
  const isRowId = (column: Column) =>
    isUnique(column) && conceptsIn(column.givenName).includes('id');
  const described =
    item && free.some(numbersLines)
      ? synonyms.filter((column) => !isRowId(column) && refines(column, item))
      : [];
  return { variants: [...free.filter(isVariant), ...described], synonyms };
}
