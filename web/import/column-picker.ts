import { roles, type FitOptions, type Role } from '#orders/contract/types.ts';
import { html, nothing } from 'lit';
import { select } from '../ui/controls.ts';
import type { Preview } from './import-worker.ts';

const roleLabels: Record<Role, string> = {
  order: 'Order',
  item: 'Item',
  quantity: 'Quantity',
  location: 'Location',
  date: 'Date',
  time: 'Time of day',
};

export const nameChoices = (names: string[]) => names.map((name) => [name, name] as const);

/** The file's first rows, and which column holds what. */
export function columnPicker(
  { names, rows, columns, sheets }: Preview,
  set: (options: FitOptions) => void,
) {
  const used = Object.values(columns);
  const cellClass = (i: number) => (used.includes(names[i] ?? '') ? 'used' : '');
  return html`${
      sheets && sheets.names.length > 1
        ? select('Sheet', nameChoices(sheets.names), sheets.chosen, (sheet) => set({ sheet }))
        : nothing
    }
    <div class="column-choices">
      ${roles.map((role) =>
        select(
          roleLabels[role],
          [['', 'None'], ...nameChoices(names)],
          columns[role] ?? '',
          (name) => set({ [`${role}Column`]: name || null }),
        ),
      )}
    </div>
    <div class="scroller" tabindex="0" role="group" aria-label="The first rows of the file">
      <table class="data preview">
        <thead>
          <tr>
            ${names.map((name, i) => html`<th scope="col" class=${cellClass(i)}>${name}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${rows.map(
            (row) =>
              html`<tr>
                ${row.map((cell, i) => html`<td class=${cellClass(i)}>${cell}</td>`)}
              </tr>`,
          )}
        </tbody>
      </table>
    </div>`;
}
