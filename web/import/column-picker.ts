import { allTables, codePages, roles, type FitOptions, type Role } from '#orders/contract/types.ts';
import type { TableChoice } from '#orders/reading/table.ts';
import { html, nothing } from 'lit';
import { checkbox, select } from '../ui/controls.ts';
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

type SetOptions = (options: FitOptions) => void;

const encodingChoices = [...Object.entries(codePages), ['utf-8', 'Unicode']].map(
  ([name, script]) => [name as NonNullable<FitOptions['encoding']>, `${script} (${name})`] as const,
);

function tableChoice(
  label: string,
  tables: TableChoice | undefined,
  choose: (name: string) => void,
) {
  if (!tables || tables.names.length < 2) return undefined;
  const together = tables.areAlike ? [[allTables, 'All together'] as const] : [];
  return select(label, [...together, ...nameChoices(tables.names)], tables.chosen, choose);
}

/** How the bytes became a table, wherever there was a choice. */
function readingChoices(preview: Preview, { layout }: FitOptions, set: SetOptions) {
  const { entries, sheets, orderTables, encoding, isBaskets = false, columns } = preview;
  const choices = [
    tableChoice('File', entries, (entry) => set({ entry })),
    tableChoice('Sheet', sheets, (sheet) => set({ sheet })),
    orderTables &&
      select(
        'Joined to',
        [['', 'Nothing'], ...nameChoices(orderTables.names)],
        orderTables.chosen ?? '',
        (name) => set({ orderTable: name || null }),
      ),
    encoding && select('Encoding', encodingChoices, encoding, (name) => set({ encoding: name })),
    (isBaskets || layout || !columns.order) &&
      checkbox('Each row is a whole order', isBaskets, (isOn) =>
        set({ layout: isOn ? 'baskets' : 'lines' }),
      ),
  ].filter(Boolean);
  return choices.length > 0 ? html`<div class="row reading-choices">${choices}</div>` : nothing;
}

/** In a table wider than this, the columns that matter go first, where they are in sight. */
const mostInPlace = 6;

/** The file's first rows, and which column holds what. `offered` are those that a question names. */
export function columnPicker(
  preview: Preview,
  options: FitOptions,
  offered: unknown[],
  set: SetOptions,
) {
  const { names, rows, columns } = preview;
  const used = Object.values(columns);
  const cellClass = (i: number) => (used.includes(names[i] ?? '') ? 'used' : '');
  const first = names.length > mostInPlace ? [...offered, ...used] : [];
  const shown = [...new Set([...first, ...names])]
    .map((name) => names.indexOf(name as string))
    .filter((i) => i >= 0);
  return html`${readingChoices(preview, options, set)}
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
            ${shown.map((i) => html`<th scope="col" class=${cellClass(i)}>${names[i]}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${rows.map(
            (row) =>
              html`<tr>
                ${shown.map((i) => html`<td class=${cellClass(i)}>${row[i]}</td>`)}
              </tr>`,
          )}
        </tbody>
      </table>
    </div>`;
}
