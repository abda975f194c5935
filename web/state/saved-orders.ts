// An imported file's orders, as a scenario file holds them: JSON in a gzip, whose checksum covers it.
import { inputLimits, type Demand } from '#solver/scenario.ts';
import { ScenarioError } from '#solver/scenario-error.ts';
import { checkScenarioShape } from '#solver/schema.ts';
import { total } from '#text/sequences.ts';
import { Unreadable } from '#text/unreadable.ts';
import { strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import type { OrderFile } from './state.ts';

/** The largest import has 250 MB of location names, and 5 million orders. */
export const largestFileMB = 400;

const whole = (least: number, most: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const positive = v.pipe(v.number(), v.finite(), v.gtValue(0));
const date = v.pipe(v.string(), v.isoDate());
/** A schema for each of millions of numbers would take many seconds. */
const wholeNumbers = v.custom<number[]>(
  (list) => Array.isArray(list) && list.every(Number.isSafeInteger),
);

/** All that is saved. Whatever it does not name, such as the names of items, is left out. */
const contents = v.object({
  hoursPerDay: v.optional(v.pipe(positive, v.maxValue(24))),
  ordersPerHour: v.optional(positive),
  times: v.optional(
    v.object({
      routeTime: positive,
      pickTime: v.unknown(),
      aisles: v.nullable(v.object({ count: whole(1, 1e6), length: positive, spacing: v.number() })),
    }),
  ),
  fit: v.object({
    summary: v.object({
      lines: positive,
      orders: positive,
      meanLines: positive,
      days: v.optional(positive),
      droppedRows: v.number(),
      mergedRows: v.number(),
    }),
    orderSize: v.unknown(),
    demand: v.optional(v.unknown()),
    together: v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(1))),
    ordersPerHour: v.optional(positive),
    hoursPerDay: v.optional(v.pipe(positive, v.maxValue(24))),
    isUtc: v.optional(v.boolean()),
    timeZone: v.optional(v.string()),
    period: v.optional(v.object({ from: date, to: date })),
    profile: v.optional(v.pipe(v.array(v.pipe(v.number(), v.minValue(0))), v.length(24))),
    opens: v.optional(whole(0, 23)),
    closes: v.optional(whole(1, 47)),
    locations: v.optional(v.array(v.string())),
  }),
  history: v.optional(
    v.object({
      /** Per order: the seconds since the order before, or since 1970. */
      gaps: wholeNumbers,
      sizes: wholeNumbers,
      /** Per line: its location or item along the route, from 0. */
      stops: v.optional(wholeNumbers),
      timed: v.boolean(),
      workingDays: wholeNumbers,
    }),
  ),
});
type Contents = v.InferOutput<typeof contents>;

const envelope = v.strictObject({ name: v.string(), packed: v.string() });
export type SavedOrders = v.InferOutput<typeof envelope>;

const stopCount = (demand: Demand | undefined) =>
  demand?.kind === 'zones' ? total(demand.zones.map(({ length }) => length)) : 0;

function contentsOf({ options: { hoursPerDay }, ordersPerHour, times, fit }: OrderFile): Contents {
  const { history } = fit;
  const stops = stopCount(fit.demand);
  return v.parse(contents, {
    hoursPerDay: hoursPerDay === 'auto' ? undefined : hoursPerDay,
    ordersPerHour,
    times,
    fit,
    history: history && {
      ...history,
      gaps: Array.from(history.arrivals, (moment, i) => moment - (history.arrivals[i - 1] ?? 0)),
      sizes: Array.from(history.sizes),
      stops: history.places && Array.from(history.places, (place) => Math.floor(place * stops)),
    },
  });
}

function historyOf(
  { gaps, sizes, stops, timed, workingDays }: NonNullable<Contents['history']>,
  count: number,
) {
  const isWhole =
    sizes.length === gaps.length &&
    sizes.length > 0 &&
    sizes.every((size) => size >= 1 && size <= inputLimits.lines) &&
    (!stops || (stops.length === total(sizes) && stops.every((stop) => stop >= 0 && stop < count)));
  if (!isWhole) throw new Unreadable('their times, sizes and places do not agree');
  let moment = 0;
  return {
    arrivals: Float64Array.from(gaps, (gap) => (moment += gap)),
    sizes: Uint32Array.from(sizes),
    ...(stops && { places: Float64Array.from(stops, (stop) => (stop + 0.5) / count) }),
    timed,
    workingDays,
  };
}

function fileOf(
  name: string,
  { hoursPerDay, ordersPerHour, times, fit, history }: Contents,
): OrderFile {
  const { orderSize, demand, pickTime } = checkScenarioShape({
    version: 1,
    ordersPerHour: 1,
    routeTime: 1,
    pickTime: times?.pickTime ?? { kind: 'constant', mean: 1 },
    orderSize: fit.orderSize,
    demand: fit.demand ?? { kind: 'uniform' },
  });
  return {
    name,
    options: hoursPerDay ? { hoursPerDay } : {},
    ordersPerHour,
    times: times && { ...times, pickTime },
    fit: {
      ...fit,
      orderSize,
      demand: fit.demand ? demand : undefined,
      history: history && historyOf(history, stopCount(demand)),
    },
  };
}

/** Stops at the limit, since a small gzip can be made to unpack to any size. */
async function passed(
  bytes: BlobPart,
  coder: CompressionStream | DecompressionStream,
): Promise<Blob> {
  const reader = new Blob([bytes]).stream().pipeThrough(coder).getReader();
  const chunks = [];
  for (let size = 0, next; !(next = await reader.read()).done; chunks.push(next.value)) {
    size += next.value.length;
    if (size > largestFileMB * 1e6) throw new Unreadable(`they take more than ${largestFileMB} MB`);
  }
  return new Blob(chunks);
}

export async function packOrders(file: OrderFile): Promise<SavedOrders> {
  const gzip = await passed(JSON.stringify(contentsOf(file)), new CompressionStream('gzip'));
  return {
    name: file.name,
    packed: btoa(strFromU8(new Uint8Array(await gzip.arrayBuffer()), true)),
  };
}

/** Throws `Unreadable` with a sentence. */
export async function unpackOrders(saved: unknown): Promise<OrderFile> {
  try {
    const { name, packed } = v.parse(envelope, saved);
    const json = await passed(strToU8(atob(packed), true), new DecompressionStream('gzip'));
    return fileOf(name, v.parse(contents, JSON.parse(await json.text())));
  } catch (error) {
    const isTelling = error instanceof Unreadable || error instanceof ScenarioError;
    throw new Unreadable(
      `The orders in it are damaged${isTelling ? `: ${error.message.replace(/\.$/, '')}` : ' or cut off'}.`,
    );
  }
}
