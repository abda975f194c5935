import type { Demand, Zone } from '#solver/scenario.ts';

const keyOf = ({ length, share, name }: Zone) => `${length} ${share} ${name}`;

/**
 * If `after` has the zones of `before` in any order: for each of its zones, the index there. Zones
 * that are alike keep their order, as nothing tells them apart.
 */
export function zoneOrder(before: Demand | undefined, after: Demand): number[] | undefined {
  if (before?.kind !== 'zones' || after.kind !== 'zones') return undefined;
  if (before.zones.length !== after.zones.length) return undefined;
  const waiting = new Map<string, number[]>(before.zones.map((zone) => [keyOf(zone), []]));
  before.zones.forEach((zone, i) => waiting.get(keyOf(zone))?.push(i));
  const order = after.zones.flatMap((zone) => waiting.get(keyOf(zone))?.shift() ?? []);
  return order.length === after.zones.length ? order : undefined;
}

/** Where each zone starts, in the unit of their lengths, and last where they end. */
export function zoneStarts(zones: Zone[]): number[] {
  let end = 0;
  return [0, ...zones.map(({ length }) => (end += length))];
}
