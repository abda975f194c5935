import { html } from 'lit';
import type { Table } from './chart.ts';

export function dataTable(title: string, { columns, rows, shown }: Table) {
  const cell = (value: number | null, i: number) => {
    const text = value === null ? '–' : columns[i]?.format(value);
    return i === 0 ? html`<th scope="row">${text}</th>` : html`<td>${text}</td>`;
  };
  return html`<div class="scroller" tabindex="0" role="group" aria-label="Data of: ${title}">
    <table class="data">
      <thead>
        <tr>
          ${columns.map(({ label }) => html`<th scope="col">${label}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${shown.map(
          (i) =>
            html`<tr>
              ${rows[i]?.map(cell)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}
