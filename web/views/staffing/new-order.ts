// After a change of layout: which goods go where.
import type { Zone } from '#solver/scenario.ts';
import { html, nothing } from 'lit';
import type { State } from '../../state/state.ts';
import { zoneOrder, zoneStarts } from '../../state/zone-order.ts';
import { localMark, toCsv, type CsvTable } from '../../ui/csv.ts';
import { download } from '../../ui/download.ts';

/** Far longer than a browser needs to start a download. */
const keepMs = 60_000;

interface Reordering {
  /** As they were, each with the names of its locations. */
  zones: (Zone & { names: string[] })[];
  order: number[];
  /** True if every name is a place of the same size, which another's goods can move into. */
  areLocations: boolean;
}

/** The file's locations, or else today's or the latest pin's named zones, if they are in another order now. */
export function reordering({ file, pins, scenario, staffing }: State): Reordering | undefined {
  const sources = [
    { demand: file?.fit.demand, locations: file?.fit.locations },
    staffing.today?.inputs ?? {},
    ...pins.map(({ inputs }) => inputs).toReversed(),
  ];
  for (const source of sources) {
    const { demand } = source;
    const order = zoneOrder(demand, scenario.demand);
    if (!order || demand?.kind !== 'zones') continue;
    const locations = 'locations' in source ? source.locations : undefined;
    const isNamed = locations ?? demand.zones.every(({ name }) => name);
    if (!isNamed || order.every((index, i) => index === i)) continue;
    const starts = zoneStarts(demand.zones);
    const zones = demand.zones.map((zone, i) => ({
      ...zone,
      names: locations?.slice(starts[i], starts[i + 1]) ?? [zone.name ?? ''],
    }));
    return { zones, order, areLocations: Boolean(locations) };
  }
  return undefined;
}

export function newOrderTable({ zones, order, areLocations }: Reordering): CsvTable {
  const before = zones.flatMap(({ names }) => names);
  const starts = zoneStarts(zones.map(({ names }) => ({ length: names.length, share: 0 })));
  const moved = order.flatMap((index) =>
    (zones[index]?.names ?? []).map((name, i) => ({ name, was: (starts[index] ?? 0) + i })),
  );
  const labels = [
    'New position',
    areLocations ? 'Goods of location' : 'Zone',
    'Old position',
    'Move them to',
  ];
  const width = areLocations ? 4 : 3;
  return {
    columns: labels.slice(0, width).map((label) => ({ label })),
    rows: moved.map(({ name, was }, i) => [i + 1, name, was + 1, before[i] ?? ''].slice(0, width)),
  };
}

export function newOrderOffer(state: State) {
  const found = reordering(state);
  if (!found) return nothing;
  const save = () => {
    const url = download(
      'milkrun-new-layout.csv',
      toCsv(newOrderTable(found), localMark()),
      'text/csv',
    );
    setTimeout(() => URL.revokeObjectURL(url), keepMs);
  };
  return html`<p class="callout">
    <span
      >Your ${found.areLocations ? 'locations' : 'zones'} are in a new order along the route.</span
    >
    <button @click=${save}>Download it as CSV</button>
  </p>`;
}
