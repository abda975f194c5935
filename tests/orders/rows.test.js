// Where every row goes: into a line, or out for a reason. `fit` checks that they add up.
import { describe, expect, test } from 'vitest';
import { range } from '../scenarios.js';
import { csv, fit, xlsx } from './files.js';
import { noteOn, refusal } from './matchers.js';

const reasons = ({ rows }) =>
  rows.leftOut.map(({ reason, rows, example }) => [reason, rows, example]);

test('each reason has its count and its first row', async () => {
  const result = await fit(`Sales in May
Order,Item,Qty,Status
K1 (2),,2,
K1,nut,1,Done
K1,nut,4,Done
K1,bolt,-1,Done
K2,nut,1,Cancelled
K2,bolt,1,Cancelled
,pin,1,Done
K3,pin,1,Done

Total,,9,
Printed on Monday`);
  expect(result.rows).toMatchObject({ read: 11, used: 2 });
  expect(reasons(result)).toEqual([
    ['title', 1, 'Sales in May'],
    ['heading', 1, 'K1 (2) | 2'],
    ['total', 2, 'Total | 9'],
    ['quantity', 1, 'K1 | bolt | -1 | Done'],
    ['filter', 2, 'K2 | nut | 1 | Cancelled'],
    ['noOrder', 1, 'pin | 1 | Done'],
    ['repeat', 1, 'K1 | nut | 4 | Done'],
  ]);
  expect(result.notes).toEqual(expect.arrayContaining(result.rows.leftOut.map(({ note }) => note)));
});

describe('an order’s further lines', () => {
  const header = ['Order Reference', 'Order Date', 'Customer', 'Order Lines/Product'];
  const orders = (sizeOf) =>
    range(30, (i) =>
      range(sizeOf(i), (line) =>
        line ? ['', '', '', `p${line}`] : [`S${i}`, '2024-05-13', `c${i}`, 'p0'],
      ),
    ).flat();

  test.each([
    ['a few', (i) => (i === 7 ? 2 : 1)],
    ['most rows', (i) => 2 + (i % 5)],
  ])('may be %s', async (_, sizeOf) => {
    const rows = orders(sizeOf);
    const file = csv([header, ...rows]);
    expect((await fit(file)).summary).toMatchObject({ orders: 30, lines: rows.length });
    expect((await fit(file, { blankOrders: 'skip' })).summary.lines).toBe(30);
  });

  test('may have a name that ends like a group’s count', async () => {
    const file = 'Product,Order,Qty,Date\nTea,K1,1,2024-05-13\nEggs (12),,1,\nTea,K2,1,2024-05-13';
    expect((await fit(file)).summary.lines).toBe(3);
  });

  test('may stand under a heading with its number', async () => {
    const file = 'Order,Item,Qty,Bin\nK1,,,\n,nut,1,A1\n,bolt,1,A2\nK2,,,\n,nut,2,A1';
    expect((await fit(file, { blankOrders: 'fill' })).orderSize.sizes).toEqual([1, 2]);
  });

  test('may lie under a merged cell, and have all their other cells', async () => {
    const rows = [
      ['Order', 'Item'],
      ['a', 'x'],
      ['', 'y'],
      ['', 'z'],
      ['b', 'x'],
      ['', 'y'],
    ];
    const merges = '<mergeCells><mergeCell ref="A2:A4"/><mergeCell ref="A5:A6"/></mergeCells>';
    const name = 'xl/worksheets/sheet1.xml';
    const file = xlsx({ Lines: rows }, (parts) => ({
      ...parts,
      [name]: parts[name].replace('</sheetData>', `$&${merges}`),
    }));
    expect((await fit(file)).orderSize.sizes).toEqual([2, 3]);
  });
});

/** Twelve orders of two lines, with `columns` made from the order's and the line's number. */
const table = (columns) => {
  const all = {
    Order: (order) => `K${order}`,
    Item: (order, line) => `p${order + line}`,
    ...columns,
  };
  const rows = range(24, (i) => Object.values(all).map((cell) => cell(i >> 1, i % 2)));
  return csv([Object.keys(all), ...rows]);
};
const inThird = (odd, usual) => (order) => (order % 3 ? usual : odd);

describe('rows that are no picks', () => {
  test.each([
    ['cancelled', { Status: inThird('wc-cancelled', 'wc-completed') }],
    ['cancelled', { Auftragsstatus: inThird('Storniert', 'Offen') }],
    ['cancelled', { is_canceled: inThird('1', '0') }],
    ['cancelled', { Voided: inThird('Yes', 'No') }],
    [
      'cancelled',
      { 'Cancelled at': (order, line) => (order % 3 || line ? '' : `2024-05-1${order % 10}`) },
    ],
    ['cancelled', { Storniert: inThird('WAHR', 'FALSCH') }],
    ['cancelled', { 'Cancelled on': inThird('2024-05-13', '1900-01-01') }],
    ['cancelled', { 'Cancelled at': inThird('45790.625', '') }],
    ['marketplace', { Versand: inThird('Amazon', 'Verkäufer') }],
    ['marketplace', { 'fulfillment-channel': inThird('AFN', 'MFN') }],
    ['coming in', { 'Operation Type': inThird('Receipts', 'Delivery Orders') }],
    ['coming in', { Bewegungsart: inThird('101', '601') }],
    ['coming in', { Order: (order) => `WH/${order % 3 ? 'OUT' : 'IN'}/${order}` }],
  ])('are left out as %s: %j', async (words, columns) => {
    expect(await fit(table(columns))).toMatchObject({
      summary: { orders: 8, lines: 16 },
      notes: noteOn(words),
    });
    expect((await fit(table(columns), { leaveOut: [] })).summary.orders).toBe(12);
  });

  test.each([
    ['a last day for shipping', { 'Cancel date': (order) => `2024-05-1${order % 10}` }],
    ['an amount', { qty_canceled: inThird('1', '0') }],
    ['a right', { can_cancel: inThird('true', 'false') }],
    ['a town', { City: inThird('Stornoway', 'Hull') }],
    ['a carrier', { 'Fulfillment service': inThird('Amazon Buy Shipping', 'manual') }],
    ['a shop’s order', { 'Order type': inThird('Store Replenishment', 'Customer Delivery') }],
    ['a wish', { Status: inThird('Cancellation requested', 'Open') }],
    ['a product', { Description: inThird('Void fill', 'Tape') }],
    ['a till’s receipt', { 'Document type': inThird('Receipt', 'Invoice') }],
    ['every row', { 'fulfillment-channel': () => 'Amazon' }],
  ])('are not found in %s', async (_, columns) => {
    expect((await fit(table(columns))).summary.orders).toBe(12);
  });

  test('can be of two kinds, and each row goes once', async () => {
    const file = table({
      'order-status': (order) => (order % 2 ? 'Shipped' : 'Cancelled'),
      'fulfillment-channel': inThird('Amazon', 'Merchant'),
    });
    expect(reasons(await fit(file)).map(([, rows]) => rows)).toEqual([12, 4]);
  });

  test('can be named in any column', async () => {
    const file = table({ Town: inThird('', 'Hull') });
    const without = (...values) => fit(file, { leaveOut: [{ column: 'Town', values }] });
    expect((await without('Hull')).summary.orders).toBe(4);
    expect((await without('')).summary.orders).toBe(8);
    expect((await refusal(without('Hul'))).message).toContain('“Town” has no value “Hul”');
    expect((await refusal(without('Hull', ''))).field).toBe('leaveOut');
  });
});

describe('one number in several shops', () => {
  const shared = {
    Order: (order) => `K${order % 6}`,
    sales_outlet_id: (order) => (order < 6 ? 3 : 8),
  };

  test.each([
    ['at two times', { Created: (order) => `2024-05-13 ${8 + order}:00` }],
    ['far apart in the file', {}],
  ])('is two orders %s', async (_, columns) => {
    const file = table({ ...shared, ...columns });
    expect(await fit(file)).toMatchObject({
      summary: { orders: 12 },
      notes: noteOn('leave the others out'),
    });
    expect((await fit(file, { orderNumbers: 'unique' })).summary.orders).toBe(6);
  });

  test('is a question under another name, where the times suggest it', async () => {
    const file = table({
      Order: shared.Order,
      Mağaza: shared.sales_outlet_id,
      Date: (order) => `2024-05-13 ${8 + order}:00`,
    });
    const { field, choices } = await refusal(fit(file));
    expect((await fit(file, { [field]: choices[0].value })).summary.orders).toBe(12);
    expect((await fit(file.replace('Mağaza', 'Picker'))).summary.orders).toBe(6);
  });

  test('is one order if two terminals pick it', async () => {
    const file = table({
      Terminal: (_, line) => `RF${line}`,
      'Pick time': (order, line) => `2024-05-13 ${8 + order}:0${line}`,
    });
    expect((await fit(file)).summary.orders).toBe(12);
  });

  test('is one order at one time', async () => {
    const file = table({
      Shop: (_, line) => 'ab'[line],
      Created: (order) => `2024-05-13 ${8 + order}:00`,
    });
    expect((await fit(file)).summary.orders).toBe(12);
  });
});

test('a pick task is a question if another column could be the order, which comes first', async () => {
  const file = csv([
    ['Task ID', 'SKU', 'Source'],
    ...range(12, (i) => [`T${i >> 1}`, `p${i}`, `X${i >> 2}`]),
  ]);
  const { field, choices } = await refusal(fit(file));
  expect([field, choices[0].value, choices[1].value]).toEqual(['orderColumn', 'Source', 'Task ID']);
});

test.each([
  [
    'lined up with spaces',
    ['Pick report   Page 1', ...range(9, (i) => `K${i}    nut    ${i}`)].join('\n'),
  ],
  [
    'without rules',
    range(9, (i) => [`Ticket ${i}`, 'tea,1.50', 'rye,2.20,2,4.40'].join('\n')).join('\n'),
  ],
])('a printed report %s is named', async (_, file) => {
  expect((await refusal(fit(file))).message).toContain('printed report');
});
