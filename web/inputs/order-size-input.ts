import type { OrderSize } from '#solver/scenario.ts';
import { meanLines } from '#solver/traffic.ts';
import { formatNumber, tidy } from '#text/numbers.ts';
import { Unreadable } from '#text/unreadable.ts';
import { html, nothing } from 'lit';
import { choicesOf, select } from '../ui/controls.ts';
import { field } from '../ui/field.ts';
import type { Format } from '../ui/formats.ts';
import { inputName } from '../ui/help.ts';
import type { Editor } from './editor.ts';
import { orderSizePicture } from './pictures.ts';
import { ranges } from './ranges.ts';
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
    const sizes = rows.map(([size = '']) => ranges.lines('constant').parse(size));
    const weights = rows.map(([, weight = '']) => ranges.weight.parse(weight));
    return { kind: 'table', sizes, weights };
  },
  print: ({ sizes, weights }) => sizes.map((size, i) => `${size}:${weights[i]}`).join(' '),
};

export function orderSizeInput({ scenario: { orderSize }, terms, edit, errorAt }: Editor) {
  if (orderSize.kind !== 'table') {
    return field({
      ...terms.inputs.orderSize,
      value: orderSize.mean,
      format: ranges.lines(orderSize.kind),
      stops: lineStops,
      error: errorAt('orderSize.mean'),
      onInput: (mean) => edit({ orderSize: { ...orderSize, mean } }),
    });
  }
  const mean = meanLines(orderSize);
  return html`<div class="heading-row">
    ${inputName(terms.inputs.orderSize)}
    <span>${mean ? `mean ${formatNumber(mean)}` : nothing}</span>
  </div>`;
}

const tableInput = (table: Table, { edit, errorAt }: Editor) =>
  field({
    label: 'Sizes and orders',
    help: 'Each size with its number of orders, such as 1:70 2:20 5:10.',
    value: table,
    format: tableFormat,
    layout: 'wide',
    error: errorAt('orderSize.sizes', 'orderSize.weights'),
    onInput: (orderSize) => edit({ orderSize }),
  });

export function orderLawInput(editor: Editor) {
  const { scenario, description, edit } = editor;
  const mean = tidy(meanLines(scenario.orderSize) ?? 1, 6);
  const whole = Math.round(mean);
  const loss =
    scenario.orderSize.kind === 'table' ? 'Replaced your table of order sizes.' : undefined;
  const choose = (kind: OrderSize['kind']) => {
    if (kind === 'table') edit({ orderSize: { kind, sizes: [whole], weights: [1] } });
    else edit({ orderSize: { kind, mean: kind === 'constant' ? whole : mean } }, loss);
  };
  return [
    select('Order sizes', kinds, scenario.orderSize.kind, choose),
    description ? orderSizePicture(description) : nothing,
    scenario.orderSize.kind === 'table' ? tableInput(scenario.orderSize, editor) : nothing,
  ];
}
