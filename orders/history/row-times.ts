// When each row came, by the clock on the wall.
import { quote } from '#text/words.ts';
import { parseTimes } from '../cells/clocks.ts';
import { halfOf, inHalf } from '../cells/halves.ts';
import { daySeconds, parseStamp, type Readings } from '../cells/stamps.ts';
import { wallClockIn } from '../cells/time-zones.ts';
import type { FitOptions } from '../contract/types.ts';
import type { TimeDetails } from '../guessing/time-details.ts';
import type { Column } from '../reading/column.ts';
import { ColumnClocks } from './column-clocks.ts';
import { settleDateOrder } from './date-order.ts';

export interface RowTimes {
  /** The row's date in days since 1970, or NaN. */
  dayOf(row: number): number;
  /** Its time of day in seconds, or NaN. */
  clockOf(row: number): number;
  /** Whether the file gives its times in UTC. */
  isUtc: boolean;
  /** The zone that they were moved to. */
  timeZone?: string;
}

/** In seconds since 1970, or NaN. A date alone is its midnight. */
export const momentOf = (times: RowTimes, row: number): number =>
  daySeconds * times.dayOf(row) + (times.clockOf(row) || 0);

/** One clock time throughout, such as midnight, only pads the dates. */
export function tellTimes(clocks: Float64Array): boolean {
  const first = clocks.find(Number.isFinite);
  return clocks.some((clock) => Number.isFinite(clock) && clock !== first);
}

function readDates(date: Column, options: FitOptions, notes: string[]) {
  const [known, clocks] = [new Map<string, Readings>(), new ColumnClocks(date)];
  // Millions of stamps share a few dates, so only those are kept.
  const readings = date.texts.map((text, id) => {
    const stamp = parseStamp(text, known);
    if (stamp?.isTimed) clocks.add(id, stamp);
    return stamp?.days;
  });
  const dates = [...new Set(readings)].filter((days) => days !== undefined);
  const dateOrder = options.dateOrder ?? settleDateOrder(date, dates, options, notes);
  const days = new Float64Array(readings.length).map((_, id) => readings[id]?.[dateOrder] ?? NaN);
  return { days, clocks };
}

function readTimes(time: Column): ColumnClocks {
  const [known, clocks] = [new Map<string, Readings>(), new ColumnClocks(time)];
  parseTimes(time.texts).forEach((clock, id) => {
    if (id > 0)
      clocks.add(id, clock ?? parseStamp(time.texts[id] ?? '', known) ?? { seconds: undefined });
  });
  return clocks;
}

function movedTo(timeZone: string, times: RowTimes): RowTimes {
  const onWall = wallClockIn(timeZone);
  const hasMoment = (row: number) => !Number.isNaN(times.dayOf(row) + times.clockOf(row));
  const moved = (row: number) => onWall(momentOf(times, row));
  const dayOf = (row: number) =>
    hasMoment(row) ? Math.floor(moved(row) / daySeconds) : times.dayOf(row);
  return {
    dayOf,
    clockOf: (row) => (hasMoment(row) ? moved(row) - daySeconds * dayOf(row) : NaN),
    isUtc: true,
    timeZone,
  };
}

export function rowTimes(
  { date, time, half, isCalledUtc }: TimeDetails & { date: Column; time?: Column },
  options: FitOptions,
  notes: string[],
): RowTimes {
  const { days, clocks: inDate } = readDates(date, options, notes);
  const inTime = time && readTimes(time);
  const [dateClocks, timeClocks] = [inDate, inTime].map((each) => each?.settled(options, notes));
  const halves = half?.texts.map(halfOf);
  const zone = inTime?.zone ?? inDate.zone ?? (isCalledUtc ? 'utc' : undefined);
  const times: RowTimes = {
    dayOf: (row) => days[date.ids[row] ?? 0] ?? NaN,
    clockOf(row) {
      const own = timeClocks?.[time?.ids[row] ?? 0] ?? NaN;
      const clock = Number.isNaN(own) ? (dateClocks?.[date.ids[row] ?? 0] ?? NaN) : own;
      return inHalf(clock, halves?.[half?.ids[row] ?? 0]);
    },
    isUtc: zone === 'utc',
  };
  if (!options.timeZone) return times;
  if (!tellTimes(timeClocks ?? dateClocks ?? new Float64Array())) return times;
  if (zone !== 'local') return movedTo(options.timeZone, times);
  notes.push(
    `The times in ${quote((time ?? date).name)} name their own zone, so they were not moved.`,
  );
  return times;
}
