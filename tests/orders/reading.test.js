// From bytes to a table: quotes, code pages, archives and baskets.
import { gzipSync, strToU8, zipSync } from 'fflate';
import { gzipSync as nodeGzip } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { cellOf } from '../../orders/reading/column.ts';
import { readTable } from '../../orders/reading/read-table.ts';
import { decodeAs } from '../../text/encodings.ts';
import { range } from '../scenarios.js';
import { csv, fit, xlsx } from './files.js';
import { noteOn, refusal } from './matchers.js';

const cellsOf = (content, index, options = {}) => {
  const { columns, rows } = readTable(
    typeof content === 'string' ? strToU8(content) : content,
    options,
  );
  return range(rows, (row) => cellOf(columns[index], row));
};
const withItems = (...items) =>
  ['Order,Item,Date', ...items.map((item, i) => `K${i},${item},2024-05-13`)].join('\n');

test.each([
  ['never closed', ['a', '"big', '"b, c"', 'd'], ['a', '"big', 'b, c', 'd']],
  ['closed by a later inch mark', ['"big', 'b', '2"', 'd'], ['"big', 'b', '2"', 'd']],
  ['not doubled', ['"a"', '"3" rod"', '"rod 3""', '"d"'], ['a', '"3" rod"', '"rod 3""', 'd']],
  ['after a backslash', ['"3\\" rod, red"', '"a\\\\"', '"4\\""'], ['3" rod, red', 'a\\', '4"']],
  ['after a backslash and before a comma', ['"3\\", red"', 'b'], ['3", red', 'b']],
  ['after a path', ['"C:\\"', '"D:\\a\\"'], ['C:\\', 'D:\\a\\']],
  ['around several lines', ['a', '"b, c\nd, e"', 'f'], ['a', 'b, c\nd, e', 'f']],
])('a quote %s', (_, written, read) => {
  expect(cellsOf(withItems(...written), 1)).toEqual(read);
});

test('a stray quote far down swallows nothing either', async () => {
  const items = range(5000, (i) => ({ 3000: '"big', 4500: '2"' })[i] ?? `p${i}`);
  expect(cellsOf(withItems(...items), 1)).toEqual(items);
});

/** Node has decoders only, so this looks each character up among all codes. */
function encode(text, encoding) {
  const codes = [
    ...range(256, (a) => [a]),
    ...range(128 * 192, (i) => [128 + (i % 128), 64 + (i >> 7)]),
  ];
  const table = new Map(
    codes.toReversed().map((code) => [decodeAs(encoding, Uint8Array.from(code)), code]),
  );
  return Uint8Array.from([...text].flatMap((character) => table.get(character)));
}

describe('code pages', () => {
  const russian = [
    'молоко пастеризованное',
    'хлеб пшеничный нарезной',
    'масло подсолнечное',
    'сок яблочный и персиковый',
  ];
  test.each([
    ['windows-1252', 'Order;Item', ['Crème brûlée 5 €', 'Größe', 'piñata']],
    ['windows-1252', 'Auftrag;Artikel', ['Tür', 'Öl']],
    ['windows-1250', 'Zamówienie;Towar;Ilość', ['żółć;1', 'śruba;2']],
    ['windows-1250', 'Číslo objednávky;Zboží', ['šroub', 'hřebík']],
    ['windows-1251', 'Order;Item', russian],
    ['koi8-r', 'Заказ;Товар', russian],
    ['ibm866', 'Заказ;Товар', russian],
    ['gb18030', '订单号;商品名称', ['螺丝', '螺母']],
    ['big5', '訂單編號;產品', ['螺絲', '螺帽']],
    ['shift_jis', '注文番号;商品名', ['ねじ', 'ソース']],
    [
      'shift_jis',
      'Order;Item',
      ['ステンレスのねじとナットのセット', 'これはボルトです', 'ソースのびん'],
    ],
  ])('%s under the header %s', (encoding, header, items) => {
    const bytes = encode(
      [header, ...items.map((item, i) => `${i};${item}`)].join('\r\n'),
      encoding,
    );
    expect(cellsOf(bytes, 1)).toEqual(items.map((item) => item.split(';')[0]));
  });

  test('one can be chosen', () => {
    const bytes = encode('Order;Item\n1;ż', 'windows-1250');
    expect(cellsOf(bytes, 1, { encoding: 'windows-1250' })).toEqual(['ż']);
  });
});

describe('archives', () => {
  const rows = [
    ['Order', 'Item'],
    ['a', 'x'],
    ['a', 'y'],
    ['b', 'x'],
  ];
  const table = strToU8(csv(rows));

  test.each([
    ['gzip', gzipSync(table)],
    ['a stored zip', zipSync({ 'a.csv': table }, { level: 0 })],
    [
      'a zip from a Mac',
      zipSync({ 'out/a.csv': table, '__MACOSX/out/._a.csv': table, 'README.txt': table }),
    ],
    ['a workbook in a zip', zipSync({ 'a.xlsx': xlsx({ Lines: rows }) })],
  ])('%s', async (_, bytes) => {
    expect((await fit(bytes)).summary).toMatchObject({ orders: 2, lines: 3 });
  });

  test('two tables that could each hold the lines are a question', async () => {
    const bytes = zipSync({ 'a.csv': table, 'b.csv': strToU8('Invoice,SKU\n1,x\n1,y') });
    const { field, choices } = await refusal(fit(bytes));
    expect([field, ...choices.map(({ value }) => value)]).toEqual(['entry', 'a.csv', 'b.csv']);
    expect((await fit(bytes, { entry: 'b.csv' })).summary.lines).toBe(2);
  });

  test('files that continue each other are read together', async () => {
    const bytes = zipSync({
      'May.csv': table,
      'June.csv.gz': gzipSync(strToU8('Item,Order\nx,c')),
    });
    expect((await fit(bytes)).summary).toMatchObject({ orders: 3, lines: 4 });
  });

  test.each([1, 3, 4, 512])('a gzip with %i zeros after its end', async (zeros) => {
    const halves = [table.subarray(0, 14), table.subarray(14)].map((part) => gzipSync(part));
    for (const members of [[gzipSync(table)], halves])
      expect((await fit(Buffer.concat([...members, new Uint8Array(zeros)]))).summary.lines).toBe(3);
  });

  /** Sets a field of the first entry's record in the directory. */
  function edited(bytes, offset, value) {
    const copy = Buffer.from(bytes);
    copy.writeUInt16LE(value, copy.indexOf('PK\x01\x02') + offset);
    return copy;
  }

  test.each([
    ['unpacked file must be at most 250 MB', () => nodeGzip(new Uint8Array(250e6 + 1))],
    ['unpacked file must be at most 250 MB', () => edited(zipSync({ 'a.csv': table }), 26, 0x1000)],
    ['damaged', () => edited(zipSync({ 'a.csv': table }), 24, 15)],
    ['damaged', () => gzipSync(table).subarray(0, 25)],
    ['damaged', () => edited(zipSync({ 'a.csv': table }), 16, 7)],
    ['damaged', () => gzipSync(table, { level: 0 }).map((byte) => (byte === 121 ? 120 : byte))],
    ['an .xlsb workbook', () => zipSync({ 'xl/workbook.bin': table })],
    ['a password', () => edited(zipSync({ 'a.csv': table }), 8, 1)],
    ['without a table', () => zipSync({ 'a.png': table })],
    ['one archive inside another', () => gzipSync(zipSync({ 'a.csv': table }))],
  ])('refuses: %s', async (words, bytes) => {
    expect(await refusal(fit(bytes()))).toMatchObject({
      field: 'file',
      message: expect.stringContaining(words),
    });
  });
});

describe('baskets', () => {
  const baskets = [
    ['tea', 'rye', 'jam'],
    ['jam'],
    ['rye', 'tea'],
    ['oats', 'jam', 'tea', 'rye'],
    ['tea', 'oats'],
  ];
  const things = ['tea', 'rye', 'jam', 'oats', 'figs'];
  const padded = (items) => range(4, (i) => items[i] ?? '');
  const numbered = (name) => range(4, (i) => name.replace('#', i + 1));
  const packed = (item) => `name:Nice ${item}|product_id:${things.indexOf(item)}|quantity:1`;

  test.each([
    ['padded with commas', csv(baskets.map(padded))],
    ['under numbered names', csv([numbered('Item #'), ...baskets.map(padded)])],
    [
      'after their size',
      csv([
        ['Item(s)', ...numbered('Item #')],
        ...baskets.map((items) => [items.length, ...padded(items)]),
      ]),
    ],
    ['after an id and a date', csv(baskets.map((items, i) => [`T${i}`, '2024-05-13', ...items]))],
    [
      'as numbers with spaces',
      baskets.map((items) => `${items.map((item) => things.indexOf(item)).join(' ')} `).join('\n'),
    ],
    [
      'as ticks',
      csv([
        things,
        ...baskets.map((items) =>
          things.map((thing) => (items.includes(thing) ? 'True' : 'False')),
        ),
      ]),
    ],
    [
      'as counts after an id and a date',
      csv([
        ['Order', 'Date', ...things],
        ...baskets.map((items, i) => [
          `K${i}`,
          '2024-05-13',
          ...things.map((thing) => 2 * items.includes(thing)),
        ]),
      ]),
    ],
    [
      'listed with quantities',
      csv([
        ['Order', 'Items'],
        ...baskets.map((items, i) => [i, items.map((item, n) => `${n + 1} x ${item}`).join('; ')]),
      ]),
    ],
    [
      'listed in a cell',
      csv([['Order', 'Products'], ...baskets.map((items, i) => [i, items.join(', ')])]),
    ],
    [
      'as Python lists',
      csv([
        ['Transaction_ID', 'Product'],
        ...baskets.map((items, i) => [i, `['${items.join("', '")}']`]),
      ]),
    ],
    [
      'packed by a shop',
      csv([
        ['order_id', 'status', 'line_items'],
        ...baskets.map((items, i) => [i, 'paid', items.map(packed).join(';')]),
      ]),
    ],
    [
      'in a shop’s numbered columns',
      csv([
        ['order_id', 'status', ...numbered('Product Item # SKU')],
        ...baskets.map((items, i) => [i, 'paid', ...padded(items)]),
      ]),
    ],
  ])('%s', async (_, file) => {
    expect(await fit(file)).toMatchObject({
      summary: { orders: 5, lines: 12 },
      notes: noteOn('basket file'),
    });
  });

  test('the layout can be chosen', async () => {
    const pairs = 'tea,jam\nrye,tea\nfigs,oats';
    expect((await fit(pairs, { layout: 'baskets' })).summary).toMatchObject({
      orders: 3,
      lines: 6,
    });
  });

  test('descriptions with commas are no lists', async () => {
    const file = csv([['Order', 'Product'], ...range(9, (i) => [i, `Bolt, steel, M${i}`])]);
    expect((await fit(file)).summary.lines).toBe(9);
  });
});
