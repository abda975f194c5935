// A column must earn its role by its contents too.
import { expect, test } from 'vitest';
import { range } from '../scenarios.js';
import { csv, fit } from './files.js';
import { noteOn, refusal } from './matchers.js';

/** Ten orders of four lines, with `columns` made from the row's number. */
const table = (columns, rows = 40) => {
  const all = { Order: (i) => `K${i >> 2}`, ...columns };
  return csv([Object.keys(all), ...range(rows, (i) => Object.values(all).map((cell) => cell(i)))]);
};
const part = (i) => `P${(i * 5) % 17}`;
const stamp = (i) => `2024-05-1${3 + (i >> 5)} ${9 + ((i >> 2) % 2)}:${10 + (i >> 2)}`;

test.each(['NA', 'N/A', 'NULL', 'None', 'nan', '-', '--', '\\N', '<NA>', '(blank)', '?', 'same'])(
  'a column of %s is neither the item nor the location',
  async (cell) => {
    const result = await fit(table({ SKU: () => cell, Bin: () => cell, Description: part }));
    expect(result.columns).toEqual({ order: 'Order', item: 'Description' });
    expect(result.summary.lines).toBe(40);
  },
);

test.each([
  ['is mostly empty', 'item', { SKU: (i) => (i % 9 ? '' : part(i)), 'Item name': part }],
  ['describes whole orders', 'item', { Reference: (i) => `R${i >> 2}`, Description: part }],
  ['numbers the lines', 'item', { Item: (i) => 10 + 10 * (i % 4), Material: part }],
  ['numbers the rows', 'item', { item_id: (i) => 7000 + i, 'Product name': part }],
  ['was rounded', 'item', { EAN: (i) => `4.0${i % 2}E+12`, Description: part }],
  ['is all zero', 'quantity', { Quantity: () => 0, 'Qty picked': (i) => 1 + (i % 3) }],
  ['has one value', 'order', { Order: () => 'web', Invoice: (i) => i >> 2 }],
  ['is the day of the export', 'date', { Date: () => '2024-06-01', 'Picked at': stamp }],
])('a better name that %s loses the %s', async (_, role, columns) => {
  const result = await fit(table(columns));
  expect(result.columns[role]).toBe(Object.keys(columns).at(-1));
  expect(result.summary).toMatchObject({ orders: 10, lines: 40 });
});

test('a location that is the customer’s town is none', async () => {
  const { columns } = await fit(
    table({ Item: part, Location: (i) => ['Leeds', 'Hull'][(i >> 2) % 2] }),
  );
  expect(columns.location).toBeUndefined();
});

test('most rows merged is a question, with the likely column first', async () => {
  const file = table(
    {
      Order: (i) => i >> 4,
      Product: (i) => ['Food', 'Toys'][i % 2],
      Store: () => 'x',
      Thing: part,
    },
    64,
  );
  const { field, message, choices } = await refusal(fit(file));
  expect([field, choices[0].value]).toEqual(['itemColumn', 'Thing']);
  expect(message).toContain('64 rows are only 8 lines');
  expect((await fit(file, { itemColumn: 'Thing' })).summary.lines).toBe(64);
  expect((await fit(file, { itemColumn: 'Product' })).summary.lines).toBe(8);
});

test('a question for the order offers repeating ids first', async () => {
  const file = csv([
    ['Row', 'Status', 'Price', 'Cart', 'Item'],
    ...range(40, (i) => [i, 'open', `${i % 7}.5`, `c${i >> 2}`, part(i)]),
  ]);
  expect((await refusal(fit(file))).choices[0].value).toBe('Cart');
});

test('says so when there is no item', async () => {
  expect((await fit(table({ SKU: () => 'x', customer_id: (i) => i % 9 }))).notes).toEqual(
    noteOn('There is no item column (“SKU” has one value)'),
  );
});

test('an order date that cannot be read gives way only with a note', async () => {
  const soon = (i) => `week ${i >> 2}`;
  const { notes } = await fit(table({ 'Order date': soon, 'Shipped on': stamp }));
  expect(notes).toEqual(noteOn('“Order date”, such as “week 0”, cannot be read, so “Shipped on”'));
  expect(notes).toEqual(noteOn('“Shipped on”, a shipping or delivery date'));
  expect((await fit(table({ 'Order date': soon }))).notes).toEqual(
    noteOn('cannot be read, so there is no'),
  );
});

test('a date on each order’s first line is enough', async () => {
  const file = table({
    'Order date': (i) => (i % 4 ? '' : stamp(i)),
    'Ship date': () => '2024-06-01',
  });
  expect(await fit(file)).toMatchObject({ columns: { date: 'Order date' }, summary: { days: 2 } });
});

test('only a chosen time column overrides the date’s own times', async () => {
  const file = table({ Created: stamp, Time: (i) => `17:${10 + i}` });
  expect((await fit(file)).arrivals.busiestHour).toBe(9);
  expect((await fit(file, { timeColumn: 'Time' })).arrivals.busiestHour).toBe(17);
});

test('neither a duration nor the time of shipping is an order’s time', async () => {
  const date = (i) => stamp(i).slice(0, 10);
  const file = table({
    Date: date,
    Walk: (i) => `00:${10 + i}:00`,
    'Ship time': (i) => `17:${10 + i}`,
  });
  expect((await fit(file)).columns).toEqual({ order: 'Order', date: 'Date' });
});

test.each([
  ['a size', { Size: (i) => 38 + (i % 4) }],
  [
    'a colour and a size',
    { Farbe: (i) => ['rot', 'blau'][i % 2], Größe: (i) => 'SL'[(i >> 1) % 2] },
  ],
  ['a line number and a name', { Line: (i) => 1 + (i % 4), 'Item name': (i) => `Boot ${i % 4}` }],
])('rows with %s of their own are separate picks', async (_, columns) => {
  const file = table({ SKU: (i) => `boot${i >> 3}`, ...columns });
  expect((await fit(file)).summary).toMatchObject({ lines: 40, mergedRows: 0 });
});

test('an order’s own summary row is no line', async () => {
  const only = (cell) => (i) => (i % 4 ? cell(i) : '');
  expect((await fit(table({ SKU: only(part), 'Item title': only(part) }))).summary.lines).toBe(30);
});

test('rounded order numbers are refused where they have run together', async () => {
  const file = (rounded) => table({ Order: (i) => (i < rounded ? '1.23457E+11' : i >> 2) });
  expect((await refusal(fit(file(12)))).message).toContain('rounded');
  expect(await fit(file(4))).toMatchObject({ summary: { orders: 10 }, notes: noteOn('rounded') });
});

test.each(['False', '0'])('%s for a missing SKU merges no rows', async (missing) => {
  const file = table({ SKU: (i) => (i % 4 ? missing : part(i)), 'Product name': part });
  expect((await fit(file)).summary.lines).toBe(40);
});

test('numbered columns beside an item make no basket file', async () => {
  const others = Object.fromEntries(
    [1, 2, 3].map((n) => [`Address ${n}`, (i) => (i % n ? '' : 'x')]),
  );
  expect((await fit(table({ SKU: part, ...others }))).summary).toMatchObject({
    orders: 10,
    lines: 40,
  });
});

test('a cut-off is no time of day, and a column of AM and PM is part of one', async () => {
  const date = () => '2024-05-13';
  expect(
    (await fit(table({ Date: date, 'Cut-off time': (i) => `1${6 + (i % 2)}:00` }))).arrivals,
  ).toBeUndefined();
  const halves = table({
    Date: date,
    Time: (i) => `2:${10 + i}`,
    'AM/PM': (i) => (i < 4 ? 'AM' : 'PM'),
  });
  expect((await fit(halves)).arrivals.busiestHour).toBe(14);
});

test('with one item column, a summary row must head its order', async () => {
  const blankAt = (place) => table({ SKU: (i) => (i % 4 === place ? '' : part(i)) });
  expect((await fit(blankAt(0))).summary.lines).toBe(30);
  expect(await fit(blankAt(2))).toMatchObject({
    summary: { lines: 40 },
    notes: noteOn('10 rows without an item'),
  });
});
