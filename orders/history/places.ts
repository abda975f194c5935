// Where each line lies along the route: at its location, or else by its item's popularity.
import { scattered } from '#text/sequences.ts';
import type { Column } from '../reading/column.ts';
import { linesIn } from './account.ts';

/** The stops of the route, each an equal stretch, from the first in natural order or most picked. */
export interface Stops {
  by: 'location' | 'popularity';
  column: Column;
  names: string[];
  /** The lines at each stop. */
  picks: number[];
  /** For each id of the column, its stop, or −1. */
  stopOf: Int32Array;
  /** Lines whose cell is empty. */
  unplaced: number;
}

/** Sorts as text in natural order, A2 before A10, whatever the locale or the letter case. */
export function naturalKey(text: string): string {
  return text
    .toUpperCase()
    .replace(/0*(\d+)/g, (_, digits: string) => String(digits.length).padStart(3, '0') + digits);
}

const byText = (a: string, b: string) => (a < b ? -1 : Number(a > b));

export function stopsOf(orders: number[][], column: Column, by: Stops['by']): Stops | undefined {
  const lines = new Uint32Array(column.texts.length);
  for (const rows of orders) {
    for (const row of rows) {
      const id = column.ids[row] ?? 0;
      lines[id] = (lines[id] ?? 0) + 1;
    }
  }
  const keys = by === 'location' ? column.texts.map(naturalKey) : column.texts;
  const inOrder = [...lines.keys()]
    .filter((id) => id > 0 && lines[id])
    .sort(
      (a, b) =>
        (by === 'popularity' && (lines[b] ?? 0) - (lines[a] ?? 0)) ||
        byText(keys[a] ?? '', keys[b] ?? ''),
    );
  if (inOrder.length === 0) return undefined;

  const stopOf = new Int32Array(lines.length).fill(-1);
  const [names, picks] = [[] as string[], [] as number[]];
  inOrder.forEach((id, i) => {
    // "a01" and "A1" are one location.
    if (i === 0 || keys[id] !== keys[inOrder[i - 1] ?? 0]) names.push(column.texts[id] ?? '');
    const stop = (stopOf[id] = names.length - 1);
    picks[stop] = (picks[stop] ?? 0) + (lines[id] ?? 0);
  });
  return { by, column, names, picks, stopOf, unplaced: lines[0] ?? 0 };
}

/** For each line, the middle of its stop's stretch. A line without one borrows another's. */
export function placesOf(orders: number[][], stops: Stops, reverse = false): Float64Array {
  const { column, stopOf, picks } = stops;
  const lineStops = new Float64Array(linesIn(orders));
  let line = 0;
  for (const rows of orders)
    for (const row of rows) lineStops[line++] = stopOf[column.ids[row] ?? 0] ?? -1;
  const placed = stops.unplaced > 0 ? lineStops.filter((stop) => stop >= 0) : [];
  let borrowed = 0;
  const borrow = () => placed[Math.floor(scattered(++borrowed) * placed.length)];
  return lineStops.map((own) => {
    const stop = own >= 0 ? own : (borrow() ?? (picks.length - 1) / 2);
    return ((reverse ? picks.length - 1 - stop : stop) + 0.5) / picks.length;
  });
}
