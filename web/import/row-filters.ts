import type { FitOptions } from '#orders/contract/types.ts';
import { html } from 'lit';
import { checkbox, select } from '../ui/controls.ts';
import { nameChoices } from './column-picker.ts';
import type { Preview, ShownFilter } from './import-worker.ts';

/** Which rows are this warehouse's picks: a column's values, each with its rows and a tick. */
export function rowFilters({ names, filters = [] }: Preview, set: (options: FitOptions) => void) {
  const keep = (kept: Pick<ShownFilter, 'column' | 'leftOut'>[]) =>
    set({ leaveOut: kept.map(({ column, leftOut }) => ({ column, values: leftOut })) });
  const toggle = (filter: ShownFilter, value: string, counts: boolean) => {
    const others = filter.leftOut.filter((each) => each !== value);
    const leftOut = counts ? others : [...others, value];
    keep(filters.map((each) => (each === filter ? { ...filter, leftOut } : each)));
  };
  // A column in which all is ticked was only looked at, and makes room for the next.
  const look = (column: string) =>
    keep([
      ...filters.filter(({ leftOut }) => leftOut.length > 0),
      ...(column ? [{ column, leftOut: [] }] : []),
    ]);
  const free = names.filter((name) => filters.every(({ column }) => column !== name));
  const values = (filter: ShownFilter) =>
    html`<div class="filter" role="group" aria-label="Rows that count, by ${filter.column}">
      <span>${filter.column}</span>
      <div>
        ${filter.values.map(({ value, rows }) =>
          checkbox(`${value || '(empty)'}: ${rows}`, !filter.leftOut.includes(value), (counts) =>
            toggle(filter, value, counts),
          ),
        )}
      </div>
    </div>`;
  return html`<div class="filters">
    ${select(filters.length > 0 ? 'Only ticked rows count. Filter by' : 'Leave some rows out, by', [['', filters.length > 0 ? 'another column…' : 'a column…'], ...nameChoices(free)], '', look)}
    ${filters.map(values)}
  </div>`;
}
