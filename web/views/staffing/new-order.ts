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
  /** As they were, each with the names of its locations or items. */
  zones: (Zone & { names: string[] })[];
  order: number[];
  /** What the names are of. A location is a place of the same size, which another's goods can move into. */
  kind: 'locations' | 'items' | 'zones';
}

/** The file's locations or items, or else today's or the latest pin's named zones, if they are in another order now. */
export function reordering({ file, pins, scenario, staffing }: State): Reordering | undefined {
  const sources = [
    { demand: file?.fit.demand, names: file?.fit.locations ?? file?.fit.items },
    staffing.today?.inputs ?? {},
    ...pins.map(({ inputs }) => inputs).toReversed(),
  ];
  for (const source of sources) {
    const { demand } = source;
    const order = zoneOrder(demand, scenario.demand);
    if (!order || demand?.kind !== 'zones') continue;
    const names = 'names' in source ? source.names : undefined;
    const isNamed = names ?? demand.zones.every(({ name }) => name);
    if (!isNamed || order.every((index, i) => index === i)) continue;
    const starts = zoneStarts(demand.zones);
    const zones = demand.zones.map((zone, i) => ({
      ...zone,
      names: names?.slice(starts[i], starts[i + 1]) ?? [zone.name ?? ''],
    }));
    return { zones, order, kind: names ? (file?.fit.locations ? 'locations' : 'items') : 'zones' };
  }
  return undefined;
}

const labels = {
  locations: ['New position', 'Goods of location', 'Old position', 'Move them to'],
  items: ['New position', 'Item', 'Old position', 'Zone'],
  zones: ['New position', 'Zone', 'Old position'],
};

export function newOrderTable({ zones, order, kind }: Reordering): CsvTable {
  const before = zones.flatMap(({ names }) => names);
  const starts = zoneStarts(zones.map(({ names }) => ({ length: names.length, share: 0 })));
  const moved = order.flatMap((index) => {
    const { names = [], name: zone = '' } = zones[index] ?? {};
    return names.map((name, i) => ({ name, zone, was: (starts[index] ?? 0) + i }));
  });
  return {
    columns: labels[kind].map((label) => ({ label })),
    rows: moved.map(({ name, zone, was }, i) =>
      [i + 1, name, was + 1, kind === 'items' ? zone : (before[i] ?? '')].slice(
        0,
        labels[kind].length,
      ),
    ),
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
      >Your ${found.kind === 'locations' ? 'locations' : 'zones'} are in a new order along the
      route.</span
    >
    <button @click=${save}>Download the new layout as CSV</button>
  </p>`;
}
