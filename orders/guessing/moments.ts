// Which of several dates or times is the one at which an order arrives.
import { mostly } from '#text/sequences.ts';
import { parseTimes } from '../cells/clocks.ts';
import { dateOrders, daySeconds, parseStamp } from '../cells/stamps.ts';
import { saysUtc } from '../names/marks.ts';
import { cellOf, type Column } from '../reading/column.ts';

const sampleRows = 200;
const nearlyAll = 0.95;
/** A date that lies much further back is no step of this order, but perhaps a customer's first day. */
const longestLead = 60 * daySeconds;
const zones = { step: 900, furthest: 14 * 3600 };

/** The first rows in seconds, or NaN, under the order of day and month that reads most of them. */
function momentsOf(column: Column): number[] {
  const cells = Array.from(column.ids.subarray(0, sampleRows), (_, row) => cellOf(column, row));
  const [stamps, times] = [cells.map((cell) => parseStamp(cell)), parseTimes(cells)];
  if (!stamps.some(Boolean)) return times.map((time) => time?.seconds ?? NaN);
  const read = (moments: number[]) => moments.filter(Number.isFinite);
  const span = (moments: number[]) => Math.max(...read(moments)) - Math.min(...read(moments));
  const [best = []] = dateOrders
    .map((order) =>
      stamps.map((stamp) => daySeconds * (stamp?.days[order] ?? NaN) + (stamp?.seconds ?? 0)),
    )
    .sort((a, b) => read(b).length - read(a).length || span(a) - span(b));
  return best;
}

/** How much later `second` is, in the rows that have both. */
function leads(first: Column, second: Column): number[] {
  const later = momentsOf(second);
  return momentsOf(first)
    .map((moment, row) => (later[row] ?? NaN) - moment)
    .filter(Number.isFinite);
}

const isInUtc = ({ givenName, texts }: Column) =>
  saysUtc(givenName) || parseStamp(texts[1] ?? '')?.zone === 'utc';

/** Of one moment in UTC and in local time, the local one. */
export function localTwin(column: Column, others: Column[]): Column {
  if (!isInUtc(column)) return column;
  const isShift = (lead: number) => lead % zones.step === 0 && Math.abs(lead) <= zones.furthest;
  const isTwin = (other: Column) => {
    const shifts = leads(column, other);
    // Daylight saving makes two of them. Round times in a small file could be chance.
    const isSameMoment = mostly(shifts, isShift, nearlyAll) && new Set(shifts).size <= 2;
    const isNear = (lead: number) => Math.abs(lead) <= daySeconds + zones.furthest;
    return isSameMoment || (/local/i.test(other.givenName) && mostly(shifts, isNear, nearlyAll));
  };
  return others.find((other) => other !== column && !isInUtc(other) && isTwin(other)) ?? column;
}

/** The one that comes first in nearly every row, or else all of them. */
export function earliest(columns: Column[]): Column[] {
  const precedes = (first: Column, second: Column) => {
    const all = leads(first, second);
    return mostly(all, (lead) => lead >= 0 && lead <= longestLead, nearlyAll) && all.some(Boolean);
  };
  const first = columns.find((column) =>
    columns.every((other) => other === column || precedes(column, other)),
  );
  return first ? [first] : columns;
}
