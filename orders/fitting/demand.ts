import { inputLimits, type Demand, type Zone } from '#solver/scenario.ts';
import { formatPercent } from '#text/numbers.ts';
import { total } from '#text/sequences.ts';
import { count, quote } from '#text/words.ts';
import type { Stops } from '../history/places.ts';

/** The usual classes: the most picked 20 % of items, the next 30 %, and the rest. */
const classes = [
  ['A', 0.2],
  ['B', 0.5],
  ['C', 1],
] as const;

/** Zones have no names, so no location travels with a link. */
function locationZones(
  { picks, column, unplaced }: Stops,
  reverse: boolean,
  notes: string[],
): Zone[] {
  const groups = Math.min(picks.length, inputLimits.parts);
  const edge = (group: number) => Math.floor((group * picks.length) / groups);
  const direction = reverse ? 'from last to first' : 'in natural order (A2 before A10)';
  notes.push(
    `Assumed that the route visits the ${count(picks.length, 'value')} of ${quote(column.name)} ${direction}, each an equal stretch.`,
  );
  if (groups < picks.length) notes.push(`Merged neighbouring locations into ${groups} zones.`);
  if (unplaced > 0)
    notes.push(`The storage picture leaves out ${count(unplaced, 'line')} without a location.`);
  return Array.from({ length: groups }, (_, group) => {
    const members = picks.slice(edge(group), edge(group + 1));
    return { length: members.length, share: total(members) };
  });
}

function popularityZones({ picks }: Stops, reverse: boolean, notes: string[]): Zone[] {
  let from = 0;
  const zones = classes.flatMap(([name, upTo]) => {
    const members = picks.slice(from, Math.max(1, Math.round(upTo * picks.length)));
    from += members.length;
    return members.length > 0 ? [{ length: members.length, share: total(members), name }] : [];
  });
  const share = formatPercent((zones[0]?.share ?? 0) / total(picks), 2);
  notes.push(
    `Without locations, assumed zones A, B and C by item popularity, with A ${reverse ? 'last' : 'first'}: the top fifth of items, with ${share} of lines.`,
  );
  return zones;
}

export function demandOf(stops: Stops, reverse: boolean, notes: string[]): Demand {
  const zones = (stops.by === 'location' ? locationZones : popularityZones)(stops, reverse, notes);
  return { kind: 'zones', zones: reverse ? zones.toReversed() : zones };
}
