// Made-up order files of any size.
import { gzipSync } from 'node:zlib';
import { xlsx } from '../orders/files.js';

const header = [
  'Row',
  'Order',
  'Created',
  'SKU',
  'Description',
  'Quantity',
  'Location',
  'Customer',
];

function orderLine(row) {
  const order = Math.floor(row / 4.3);
  const item = (row * 7919) % 20_011;
  const created = new Date(Date.UTC(2024, 0, 1) + order * 61_000);
  return [
    row,
    `SO${order}`,
    created,
    item,
    `Part ${item}, boxed`,
    1 + (row % 5),
    `A${item % 40}-${item % 97}`,
    `C${order % 5003}`,
  ];
}

function textFile(firstLine, rows, line) {
  const chunks = [Buffer.from(`${firstLine}\r\n`)];
  for (let first = 0; first < rows; first += 1000)
    chunks.push(
      Buffer.from(Array.from({ length: 1000 }, (_, k) => `${line(first + k)}\r\n`).join('')),
    );
  return Buffer.concat(chunks);
}

export const orderFile = (rows) =>
  textFile(header, rows, (row) => {
    const cells = orderLine(row);
    return cells.with(2, cells[2].toISOString().slice(0, 19)).with(4, `"${cells[4]}"`);
  });

export const orderWorkbook = (rows) =>
  xlsx({ Lines: [header, ...Array.from({ length: rows }, (_, row) => orderLine(row))] });

/** `cell` fills the columns after the order and the item. */
function wideFile(rows, columns, cell) {
  const others = (make) => Array.from({ length: columns - 2 }, (_, column) => make(column));
  return textFile(['Order', 'Item', ...others((column) => `c${column}x`)], rows, (row) => [
    row >> 2,
    row % 997,
    ...others((column) => cell(row, column)),
  ]);
}

export const atLimits = {
  '250 MB of CSV': () => orderFile(3_090_000),
  '250 MB in a gzip': () => gzipSync(orderFile(3_090_000), { level: 1 }),
  '250 MB in a workbook': () => orderWorkbook(590_000),
  '5 million rows, each an order': () =>
    textFile('Order,Item,Created', 5_000_000, (row) => {
      const created = new Date(Date.UTC(2024, 0, 1) + row * 5000).toISOString().slice(0, 19);
      return `SO${row},${row % 20_011},${created}`;
    }),
  '500 columns and 60 million cells': () =>
    wideFile(120_000, 500, (row, column) => (row + column) % 90),
  '15 million different values': () =>
    wideFile(1_460_000, 12, (row, column) => `v${column}-${row}`),
};
