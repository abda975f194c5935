import { inputLimits, type Demand, type Zone } from '#solver/scenario.ts';
import { formatPercent } from '#text/numbers.ts';
import { count, quote } from '#text/words.ts';
import type { Column } from '../reading/table.ts';

/** The usual classes: the most picked 20 % of items, the next 30 %, and the rest. */
const classes = [
  ['A', 0.2],
  ['B', 0.5],
  ['C', 1],
] as const;

const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);

/** Lines per id of the column. */
function tally(orders: number[][], column: Column): number[] {
  const lines = new Array<number>(column.texts.length).fill(0);
  for (const rows of orders) {
    for (const row of rows) {
      const id = column.ids[row] ?? 0;
      lines[id] = (lines[id] ?? 0) + 1;
    }
  }
  return lines;
}

/** Sorts as text in natural order, A2 before A10, whatever the locale or the letter case. */
function naturalKey(text: string): string {
  return text
    .toUpperCase()
    .replace(/0*(\d+)/g, (_, digits: string) => String(digits.length).padStart(3, '0') + digits);
}

const zonesOf = (zones: Zone[], reverse = false): Demand => ({
  kind: 'zones',
  zones: reverse ? zones.toReversed() : zones,
});

/** Zones have no names, so no location travels with a link. */
export function demandFromPlaces(
  orders: number[][],
  column: Column,
  reverse: boolean | undefined,
  notes: string[],
): Demand | undefined {
  const [unplaced = 0, ...lines] = tally(orders, column);
  const byKey = new Map<string, number>();
  lines.forEach((picks, i) => {
    const key = naturalKey(column.texts[i + 1] ?? '');
    if (picks > 0) byKey.set(key, (byKey.get(key) ?? 0) + picks);
  });
  const picks = [...byKey.keys()].sort().map((key) => byKey.get(key) ?? 0);
  if (picks.length === 0) return undefined;

  const groups = Math.min(picks.length, inputLimits.parts);
  const edge = (group: number) => Math.floor((group * picks.length) / groups);
  const zones = Array.from({ length: groups }, (_, group) => {
    const members = picks.slice(edge(group), edge(group + 1));
    return { length: members.length, share: total(members) };
  });
  const direction = reverse ? 'from last to first' : 'in natural order (A2 before A10)';
  notes.push(
    `Assumed that the route visits the ${count(picks.length, 'value')} of ${quote(column.name)} ${direction}, each an equal stretch.`,
  );
  if (groups < picks.length) notes.push(`Merged neighbouring locations into ${groups} zones.`);
  if (unplaced > 0)
    notes.push(`The storage picture leaves out ${count(unplaced, 'line')} without a location.`);
  return zonesOf(zones, reverse);
}

export function demandFromPopularity(
  orders: number[][],
  item: Column,
  reverse: boolean | undefined,
  notes: string[],
): Demand | undefined {
  const picks = tally(orders, item)
    .slice(1)
    .filter(Boolean)
    .sort((a, b) => b - a);
  if (picks.length === 0) return undefined;
  let from = 0;
  const zones = classes.flatMap(([name, upTo]) => {
    const members = picks.slice(from, Math.max(1, Math.round(upTo * picks.length)));
    from += members.length;
    return members.length > 0 ? [{ length: members.length, share: total(members), name }] : [];
  });
  const share = formatPercent((zones[0]?.share ?? 0) / total(picks), 2);
  notes.push(
    `The file has no locations. Assumed zones A, B and C by item popularity, with A ${reverse ? 'last' : 'first'}: the top fifth of items, with ${share} of lines.`,
  );
  return zonesOf(zones, reverse);
}
