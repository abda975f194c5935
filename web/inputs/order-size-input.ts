import type { OrderSize } from '#solver/scenario.ts';
import { meanLines } from '#solver/traffic.ts';
import { formatNumber, parseNumber, tidy } from '#text/numbers.ts';
import { Unreadable } from '#text/unreadable.ts';
import { html, nothing } from 'lit';
import { scenarioParameters } from '../state/scenario-parameters.ts';
import { choicesOf, select } from '../ui/controls.ts';
import { field } from '../ui/field.ts';
import { plainNumber, type Format } from '../ui/formats.ts';
import { inputName } from '../ui/help.ts';
import type { Editor } from './editor.ts';
import { orderSizePicture } from './pictures.ts';
import { lineStops } from './stops.ts';

type Table = Extract<OrderSize, { kind: 'table' }>;

const kinds = choicesOf<OrderSize['kind']>({
  constant: 'Always the same',
  shiftedPoisson: 'Around the mean (1 + Poisson)',
  geometric: 'Mostly small (geometric)',
  table: 'From a table',
});

const tableFormat: Format<Table> = {
  parse(text) {
    const rows = text
      .replace(/\s*:\s*/g, ':')
      .split(/,?[\s;]+/)
      .filter(Boolean)
      .map((row) => row.split(':'));
    if (rows.length === 0 || rows.some((row) => row.length !== 2)) {
      throw new Unreadable('must be pairs such as 1:70 2:20 5:10');
    }
    const column = (index: number) => rows.map((row) => parseNumber(row[index] ?? ''));
    return { kind: 'table', sizes: column(0), weights: column(1) };
  },
  print: ({ sizes, weights }) => sizes.map((size, i) => `${size}:${weights[i]}`).join(' '),
};

export function orderSizeInput({ scenario: { orderSize }, description, edit, errorAt }: Editor) {
  const picture = description ? orderSizePicture(description) : nothing;
  if (orderSize.kind !== 'table') {
    return html`${field({
      ...scenarioParameters.orderSize,
      value: orderSize.mean,
      format: plainNumber,
      stops: lineStops,
      error: errorAt('orderSize.mean'),
      onInput: (mean) => edit({ orderSize: { ...orderSize, mean } }),
    })}${picture}`;
  }
  const mean = meanLines(orderSize);
  return html`<div class="heading-row">
      ${inputName(scenarioParameters.orderSize)}
      <span>${mean ? `mean ${formatNumber(mean)}` : nothing}</span>
    </div>
    ${picture}
    <details>
      <summary>Edit the table</summary>
      ${field({
        label: 'Sizes and orders',
        help: 'Each size with its number of orders, such as 1:70 2:20 5:10.',
        value: orderSize,
        format: tableFormat,
        layout: 'wide',
        error: errorAt('orderSize.sizes', 'orderSize.weights'),
        onInput: (table) => edit({ orderSize: table }),
      })}
    </details>`;
}

export function orderLawInput({ scenario, edit }: Editor) {
  const mean = tidy(meanLines(scenario.orderSize) ?? 1, 6);
  const whole = Math.round(mean);
  const loss =
    scenario.orderSize.kind === 'table' ? 'Replaced your table of order sizes.' : undefined;
  const choose = (kind: OrderSize['kind']) => {
    if (kind === 'table') edit({ orderSize: { kind, sizes: [whole], weights: [1] } });
    else edit({ orderSize: { kind, mean: kind === 'constant' ? whole : mean } }, loss);
  };
  return select('Order sizes', kinds, scenario.orderSize.kind, choose);
}
