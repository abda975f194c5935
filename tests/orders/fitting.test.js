import { zipSync } from 'fflate';
import { ScenarioError } from 'milkrun-calculator';
import { describe, expect, test } from 'vitest';
import { solver } from '../api/support.js';
import { range, warehouse } from '../scenarios.js';
import { csv, fit, xlsx } from './files.js';
import { noteOn } from './matchers.js';

const shares = ({ demand }) => demand.zones.map(({ share }) => share);

const small = `order,item,location,aisle,qty,date
007,x,A10,1,1,2024-03-01
7,x,A10,1,2,2024-03-01
007,y,A2,2,1,2024-03-01
007,y,A2,2,5,2024-03-01
8,z,B1,2,(1),2024-03-02
9,y,A2,2,1,2024-03-04
9,y,A2,2,0,2024-03-04
10,y,A2,2,1,2024-03-04`;

test('drops, merges, and derives sizes, rate and demand', async () => {
  expect(await fit(small, { hoursPerDay: 5 })).toMatchObject({
    summary: { lines: 5, orders: 4, meanLines: 1.25, days: 2, droppedRows: 2, mergedRows: 1 },
    orderSize: { kind: 'table', sizes: [1, 2], weights: [3, 1] },
    ordersPerHour: 0.4,
    demand: {
      zones: [
        { length: 1, share: 3 },
        { length: 1, share: 2 },
      ],
    },
    notes: noteOn('Assumed that the route'),
  });
});

test('the route can be reversed, or follow another column', async () => {
  expect(shares(await fit(small, { reverse: true }))).toEqual([2, 3]);
  expect(shares(await fit(small, { routeColumn: 'aisle' }))).toEqual([2, 3]);
});

test('locations past the zone limit merge, and the solver takes the result', async () => {
  const { demand, orderSize } = await fit(
    csv([['order', 'bin'], ...range(5000, (i) => [`o${i >> 1}`, `L${i}`])]),
  );
  expect(demand.zones).toHaveLength(2000);
  expect(demand.zones.every(({ length, share }) => length === share)).toBe(true);
  const uniform = solver.solve({ ...warehouse, orderSize, demand: { kind: 'uniform' } });
  expect(solver.solve({ ...warehouse, orderSize, demand }).gated.sojourn).toBeCloseTo(
    uniform.gated.sojourn,
    8,
  );
});

test('items without locations give classes by popularity', async () => {
  const file = csv([
    ['ticket', 'product'],
    ...range(10, (item) => range(item + 1, (i) => [`t${i}`, `p${item}`])).flat(),
  ]);
  const result = await fit(file);
  expect(result.demand.zones).toEqual([
    { name: 'A', length: 2, share: 19 },
    { name: 'B', length: 3, share: 21 },
    { name: 'C', length: 5, share: 15 },
  ]);
  expect(result.ordersPerHour).toBeUndefined();
  expect((await fit(file, { abcClasses: false })).demand).toBeUndefined();
});

describe('times of day', () => {
  const stamped = (minutes) =>
    fit(
      csv([
        ['order', 'created'],
        ...minutes.map((minute, i) => [i, new Date(Date.UTC(2024, 0, 1, 9, minute)).toISOString()]),
      ]),
    );

  test('suggest the hours and the busiest one', async () => {
    const { arrivals } = await stamped([
      ...range(60, (i) => 3 * i),
      ...range(30, (i) => 61 + 2 * i),
    ]);
    expect(arrivals).toEqual({
      suggestedHours: 3,
      busiestHour: 10,
      busiestOrdersPerHour: 50,
      isBursty: false,
    });
  });

  test('warn of waves', async () => {
    expect((await stamped(range(90, (i) => 30 * (i % 6)))).notes).toEqual(noteOn('bursts'));
  });
});

test('a file without a header is read from its contents, and says so', async () => {
  const rows = range(12, (i) => [90_100 + (i >> 2), '2024-05-13', `A${i % 5}`]);
  expect(await fit(csv(rows))).toMatchObject({
    summary: { orders: 3, lines: 12, days: 1 },
    notes: noteOn('“Column 1” as the order, from its contents alone'),
  });
});

test('quotes that are part of the text do no harm', async () => {
  expect((await fit('order,item,qty\n1,"Jumbo" bag,1\n1,12" pipe,1\n2,nut,1')).summary.lines).toBe(
    3,
  );
});

test('a row of units, placeholders and respelt ids make no extra orders', async () => {
  const file =
    'order,qty\n[id],[pcs]\n124438,1\n1.24438E+05,1\n１２４４３８,1\n#N/A,1\n="124438",1';
  expect((await fit(file)).summary).toMatchObject({ orders: 1, lines: 4 });
});

test('subtotals are no orders, and the entry date and the finer place win', async () => {
  const rows = range(6, (i) => [
    [100 + i, 'x', 1, `A${i}`, 1, `2024-03-1${i}`, '14-MAR-24 08.10.00.000000 AM'],
    [100 + i, 'y', 1, `A${i}`, 2, `2024-03-1${i}`, '14-MAR-24 08.10.00.000000 AM'],
    [`${100 + i} Total`, '', 2, '', '', '', ''],
  ]).flat();
  const header = ['Order', 'Lineitem sku', 'Uds.', 'Aisle', 'Bin', 'Ship Date', 'Entered'];
  expect(await fit(csv([header, ...rows]))).toMatchObject({
    summary: { orders: 6, lines: 12, days: 1 },
    columns: { item: 'Lineitem sku', quantity: 'Uds.', location: 'Aisle', date: 'Entered' },
  });
});

const lines = [
  ['order', 'item'],
  [1, 'a'],
  [2, 'b'],
];
const numbered = range(30, (i) => [1 + (i % 3), `c${Math.floor(i / 3)}`, `s${i}`]);

test.each([
  ['no order column', 'wohin;artikel\nx;1\nx;2\ny;1', 'orderColumn', 'wohin', 2],
  [
    'only a line number',
    csv([['order', 'customer', 'sku'], ...numbered]),
    'orderColumn',
    'customer',
    10,
  ],
  [
    'two order columns that differ',
    'wms order no,erp order no\na,p\na,q\nb,r',
    'orderColumn',
    'erp order no',
    3,
  ],
  [
    'day and month mixed',
    'order,date\na,13/01/2024\nb,01/14/2024\nc,02/01/2024',
    'dateOrder',
    'day-first',
    3,
  ],
  ['numbers on first lines only', 'order,item\na,x\n,y\n,z\nb,x\n,y', 'blankOrders', 'fill', 2],
  [
    'two sheets of orders',
    xlsx({ March: lines, April: [...lines, [3, 'c']] }),
    'sheet',
    'April',
    3,
  ],
  ['a giant order', csv([...lines, ...range(2001, (i) => [3, `i${i}`])]), 'largeOrders', 'skip', 2],
])('%s: asks, and names the option that settles it', async (_, file, option, answer, orders) => {
  const error = await fit(file).catch((reason) => reason);
  expect(error).toBeInstanceOf(ScenarioError);
  expect(error).toMatchObject({
    field: option,
    message: expect.stringMatching(`option ${option} to .*"${answer}"`),
  });
  expect((await fit(file, { [option]: answer })).summary.orders).toBe(orders);
});

test('does not ask what makes no difference', async () => {
  const result = await fit('order,order,date\na,a,01/02/2024\nb,b,03/02/2024');
  expect(result.summary).toMatchObject({ orders: 2, days: 2 });
});

const swollen = () => zipSync({ 'xl/workbook.xml': new Uint8Array(250e6 + 1) }, { level: 1 });

test.each(
  [
    [Buffer.from('d0cf11e0a1b11ae10000', 'hex'), 'old .xls'],
    ['%PDF-1.7\n', 'a PDF'],
    ['<html><table>', 'HTML'],
    ['{ "format": "milkrun-calculator" }', 'use Open scenario'],
    ['', 'is empty'],
    ['order,item\n', 'no rows'],
    [xlsx({ Lines: lines }).subarray(0, 300), 'damaged'],
    ['order,item\n"1","a"\n"2,b\n3,c', 'Row 3 has a quote'],
    ['order,item\n1.23457E+11,a\n1.23457E+11,b', 'a spreadsheet has rounded'],
    ['order,qty\n1,0\n2,-1', 'quantity above 0'],
    [new Uint8Array(250e6 + 1), 'at most 250 MB'],
    [swollen(), 'unpacked workbook must be at most 250 MB'],
  ].map(([file, words]) => [words, () => file]),
)('refuses a file: %s', async (words, file) => {
  await expect(fit(file())).rejects.toMatchObject({
    field: 'file',
    message: expect.stringContaining(words),
  });
});

test.each([
  [{ hoursPerDay: 25 }, 'hoursPerDay'],
  [{ hours: 8 }, 'hours'],
  [{ dateColumn: 'when' }, 'dateColumn'],
])('refuses the options %j', async (options, field) => {
  await expect(fit(small, options)).rejects.toMatchObject({ code: 'invalid', field });
});
