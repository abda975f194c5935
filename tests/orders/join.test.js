// Orders in one table, and their lines in another.
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { range } from '../scenarios.js';
import { csv, fit, xlsx } from './files.js';
import { noteOn, refusal } from './matchers.js';

const zip = (tables) =>
  zipSync(
    Object.fromEntries(
      Object.entries(tables).map(([name, rows]) => [`${name}.csv`, strToU8(csv(rows))]),
    ),
  );

const stamp = (i) => `2024-05-1${3 + (i % 2)} ${9 + (i % 3)}:15`;
const orders = (...header) => [header, ...range(6, (i) => [i + 1, stamp(i)])];
const lines = (...header) => [header, ...range(12, (i) => [1 + (i >> 1), `p${i % 5}`])];
const whole = { summary: { orders: 6, lines: 12, days: 2 }, notes: noteOn('Joined the 6 orders') };

const database = {
  customers: [['id', 'created_at'], ...range(9, (i) => [i + 1, '2020-01-01 08:00'])],
  order_reviews: [['order_id', 'review_date'], ...range(6, (i) => [i + 1, '2024-07-01'])],
  order_items: lines('order_id', 'product_id').map((row, i) => [i || 'id', ...row]),
  orders: orders('id', 'created_at').map((row, i) => [...row, i ? `web ${i}` : 'reference']),
  products: [['id', 'sku', 'name'], ...range(5, (i) => [i, `p${i}`, 'Nut'])],
};

test.each([
  [
    'two sheets',
    xlsx({ Heads: orders('Order no', 'Order date'), Lines: lines('Order no', 'Item') }),
  ],
  [
    'two files',
    [lines('Order', 'Item'), orders('Order', 'Date')].map((rows) => ({
      name: 'export.csv',
      bytes: strToU8(csv(rows)),
    })),
  ],
  ['SAP’s tables', zip({ VBAK: orders('VBELN', 'ERDAT'), VBAP: lines('VBELN', 'MATNR') })],
  [
    'months of both',
    zip({
      orders_1: orders('Order', 'Date').slice(0, 4),
      orders_2: orders('Order', 'Date').toSpliced(1, 3),
      items_1: lines('Order', 'Item').slice(0, 7),
      items_2: lines('Order', 'Item').toSpliced(1, 6),
    }),
  ],
  [
    'receipts that each shop counts',
    zip(
      Object.fromEntries(
        Object.entries({ heads: orders('Receipt', 'Date'), lines: lines('Receipt', 'Item') }).map(
          ([name, rows]) => [
            name,
            rows.map(([number, cell], i) =>
              i
                ? [`R${number % 3}`, cell, number > 3 ? 'North' : 'South']
                : [number, cell, 'Store'],
            ),
          ],
        ),
      ),
    ),
  ],
  ['a database with its other tables', zip(database)],
  [
    'a workbook and a text, with zeros before the numbers',
    zipSync({
      'a.xlsx': xlsx({ Sheet: orders('Order', 'Created') }),
      'b.csv': strToU8(csv(lines('Order', 'SKU')).replace(/^\d/gm, '00$&')),
    }),
  ],
])('%s are joined without a question', async (_, file) => {
  expect(await fit(file)).toMatchObject(whole);
});

test('what finds no partner is counted', async () => {
  const file = zip({
    orders: [...orders('Order', 'Date').slice(0, -1), [8, stamp(0)], [9, stamp(0)]],
    lines: lines('Order', 'Item'),
  });
  expect(await fit(file)).toMatchObject({
    rows: { read: 12, used: 10, leftOut: [{ reason: 'noPartner', rows: 2, example: '6 | p0' }] },
    notes: noteOn('No lines were found for 2 orders'),
  });
});

test('an order’s status decides on its lines', async () => {
  const statuses = ['Status', 'Cancelled', ...range(5, () => 'Done')];
  const heads = orders('Order', 'Date').map((row, i) => [...row, statuses[i]]);
  const open = lines('Order', 'Item').map((row, i) => [
    ...row,
    ...(i ? ['open', ''] : ['Status', 'Date']),
  ]);
  expect((await fit(zip({ heads, lines: open }))).summary).toMatchObject({ lines: 10, days: 2 });
});

test('the further lines of an order without a partner go with it', async () => {
  const firstOnly = lines('Order', 'Item').map(([number, item], i) => [
    i > 0 && i % 2 === 0 ? '' : number,
    item,
  ]);
  const file = zip({ orders: orders('Order', 'Date').slice(0, -1), lines: firstOnly });
  expect((await fit(file, { blankOrders: 'fill' })).orderSize.sizes).toEqual([2]);
});

test('a later month may have more columns', async () => {
  const may = [
    ['Order', 'Item'],
    ['a', 'x'],
    ['a', 'y'],
  ];
  const june = [
    ['Order', 'Bin', 'Item', 'Status'],
    ['b', 'A1', 'x', 'Cancelled'],
    ['c', 'A2', 'x', 'Sent'],
  ];
  expect((await fit(zip({ may, june }))).rows).toMatchObject({ read: 4, used: 3 });
});

test.each([
  ['returns', 'Returns', lines('Order', 'Item')],
  ['purchase orders', 'Purchase Orders', lines('Order', 'Item')],
  [
    'a part of the orders, beside lines with dates',
    'Billed',
    lines('Order', 'Item').map((row, i) => [...row, i ? stamp(i) : 'Date']),
  ],
])('a table of %s is not joined', async (_, name, Lines) => {
  const { summary, notes } = await fit(
    xlsx({ Lines, [name]: orders('Order', 'Order date').slice(0, 5) }),
  );
  expect(summary.lines).toBe(12);
  expect(notes).not.toEqual(noteOn('Joined'));
});

test('customers whose ids happen to match are no orders', async () => {
  const { customers, order_items } = database;
  expect((await fit(zip({ customers, order_items }))).ordersPerHour).toBeUndefined();
});

test('the table of orders can be chosen, or none', async () => {
  const file = zip(database);
  expect((await fit(file, { orderTable: 'order_reviews.csv' })).columns.date).toBe('review_date');
  expect((await fit(file, { orderTable: null })).columns.date).toBeUndefined();
  expect((await refusal(fit(file, { orderTable: 'nothing' }))).field).toBe('orderTable');
});
