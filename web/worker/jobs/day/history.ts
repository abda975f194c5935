// Fits a real history to a what-if: more or fewer orders, or its zones in another order.
import type { History } from '#solver/day.ts';
import type { Demand } from '#solver/scenario.ts';
import { scattered } from '#text/sequences.ts';
import type { Replay } from '../../../state/order-file.ts';
import { zoneOrder, zoneStarts } from '../../../state/zone-order.ts';

/** Each line moves with its zone. In other storage, the places are left to be drawn. */
function placesIn(demand: Demand, { history, demand: fitted }: Replay): Float64Array | undefined {
  const order = zoneOrder(fitted, demand);
  if (!order || fitted?.kind !== 'zones' || demand.kind !== 'zones') return undefined;
  if (order.every((index, i) => index === i)) return history.places;
  const [before, after] = [zoneStarts(fitted.zones), zoneStarts(demand.zones)];
  // A fitted zone's length is its number of stops.
  const shifts = new Float64Array(before.at(-1) ?? 0);
  order.forEach((index, i) =>
    shifts.fill(
      ((after[i] ?? 0) - (before[index] ?? 0)) / shifts.length,
      before[index],
      before[index + 1],
    ),
  );
  return history.places?.map((place) => place + (shifts[Math.floor(place * shifts.length)] ?? 0));
}

/** Keeps each order `scale` times on average. A repeat comes at another moment of the same hour. */
function scaled({ arrivals, sizes, places, timed }: History, scale: number): History {
  const kept = { arrivals: [] as number[], sizes: [] as number[], places: [] as number[] };
  for (let order = 0, line = 0; order < sizes.length; order++) {
    const [arrival = 0, size = 0] = [arrivals[order], sizes[order]];
    const copies = Math.floor(scale) + Number(scattered(order) < scale % 1);
    for (let copy = 0; copy < copies; copy++) {
      const otherMoment = 3600 * (Math.floor(arrival / 3600) + scattered(kept.sizes.length));
      kept.arrivals.push(copy === 0 ? arrival : otherMoment);
      kept.sizes.push(size);
      for (let i = 0; places && i < size; i++) kept.places.push(places[line + i] ?? 0);
    }
    line += size;
  }
  return { ...kept, places: places && kept.places, timed };
}

export function historyFor(demand: Demand, replay: Replay): History {
  const history = { ...replay.history, places: placesIn(demand, replay), timed: replay.isTimed };
  return replay.scale === 1 ? history : scaled(history, replay.scale);
}
