import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../scenarios.js';
import { csv, encodings, fit, xlsx } from './files.js';

const history = range(90, (i) => {
  const order = Math.floor(i ** 1.5 / 30);
  return {
    order: 150_040 + order,
    at: new Date(
      Date.UTC(2024, 1 + (order % 2), 3 + 4 * (order % 5), 7 + (order % 9), (order * 17) % 60),
    ),
    item: String(7 + ((i * i) % 11)).padStart(3, '0'),
    text: ['Café, "crème"', 'Größe; 2|3', 'two\nlines'][i % 3],
    location: `${'AB'[((i * i) % 11) % 2]}${1 + ((i * i) % 11)}`,
    quantity: [1, 2.5, 3, 0, 12, -1, 4][i % 7],
  };
});

const headers = [
  ['Order No', 'Order line', 'Order date', 'Time', 'SKU', 'Description', 'Location', 'Quantity'],
  ['INVOICE_ID', 'LINE_NO', 'INVOICE_DATE', 'INVOICE_TIME', 'ITEM_CODE', '', 'BIN', 'QTY'],
  [
    'ordernummer',
    'orderregel',
    'datum',
    'tijd',
    'artikelnummer',
    'omschrijving',
    'locatie',
    'aantal',
  ],
  [
    'Auftragsnr.',
    'Auftragsposition',
    'Auftragsdatum',
    'Uhrzeit',
    'Artikel-Nr',
    'Menge ',
    'Lagerplatz',
    'Menge',
  ],
  [
    'N° de commande',
    'Ligne',
    'Date de commande',
    'Heure',
    'Référence',
    'Désignation',
    'Emplacement',
    'Quantité',
  ],
  [
    'Número de pedido',
    'Línea',
    'Fecha',
    'Hora',
    'Código artículo',
    'Descripción',
    'Ubicación',
    'Cantidad',
  ],
];

const two = (number) => String(number).padStart(2, '0');
const dateForms = [
  (y, m, d) => `${y}-${two(m)}-${two(d)}`,
  (y, m, d) => `${y}${two(m)}${two(d)}`,
  (y, m, d) => `${d}.${m}.${y}`,
  (y, m, d) => `${two(d)}-${two(m)}-${y % 100}`,
  (y, m, d) => `${m}/${d}/${y}`,
  (y, m, d) => `${m}/${d}/${y % 100}`,
  (y, m, d) => `${two(d)}-${['Feb', 'Mar'][m - 2]}-${y % 100}`,
  (y, m, d) => `${['February', 'March'][m - 2]} ${d}, ${y}`,
  (y, m, d) => `${d}. ${['Februar', 'März'][m - 2]} ${y}`,
  (y, m, d) => `mar. ${d} ${['févr.', 'mars'][m - 2]} ${y}`,
];
const timeForms = [
  (h, m) => `${two(h)}:${two(m)}:00`,
  (h, m) => `${h}:${two(m)}`,
  (h, m) => `${h % 12 || 12}:${two(m)} ${h < 12 ? 'AM' : 'PM'}`,
];

const ways = fc.record({
  header: fc.constantFrom(...headers),
  columnOrder: fc.shuffledSubarray(
    range(8, (i) => i),
    { minLength: 8 },
  ),
  rows: fc.oneof(fc.constant(history), fc.shuffledSubarray(history, { minLength: history.length })),
  date: fc.constantFrom(...dateForms),
  time: fc.constantFrom(...timeForms),
  timeApart: fc.boolean(),
  decimalMark: fc.constantFrom('.', ','),
  floatIds: fc.boolean(),
  title: fc.boolean(),
  emptyRows: fc.boolean(),
  totals: fc.boolean(),
  workbook: fc.constantFrom(false, false, true),
  delimiter: fc.constantFrom(',', ';', '\t', '|'),
  declared: fc.boolean(),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  quoteAll: fc.boolean(),
  padding: fc.constantFrom('', '  '),
  encoding: fc.constantFrom(...Object.keys(encodings)),
});

function save(way) {
  const cells = (line, i) => {
    const { at, workbook } = { ...line, ...way };
    const date = way.date(at.getUTCFullYear(), at.getUTCMonth() + 1, at.getUTCDate());
    const time = way.time(at.getUTCHours(), at.getUTCMinutes());
    const when = way.timeApart ? [date, time] : [workbook ? at : `${date} ${time}`, ''];
    const order = workbook ? line.order : `${line.order}${way.floatIds && i % 2 ? '.0' : ''}`;
    const quantity = workbook ? line.quantity : String(line.quantity).replace('.', way.decimalMark);
    const position = 1 + history.filter(({ order }) => order === line.order).indexOf(line);
    return [order, position, ...when, line.item, line.text, line.location, quantity];
  };
  const arranged = (row) => way.columnOrder.map((column) => row[column]);
  const rows = [way.header, ...way.rows.map(cells)].map(arranged);
  if (way.emptyRows)
    rows.splice(
      9,
      0,
      [],
      range(8, () => ''),
    );
  if (way.totals) rows.push(['Total', '', '', '', '', '', '', '277']);
  if (way.title) rows.unshift(['Order export'], ['Date:', '20.03.2024'], []);
  if (way.workbook) return xlsx({ About: [['Made by', 'WMS']], Lines: rows });
  return encodings[way.encoding](
    (way.declared ? `sep=${way.delimiter}${way.lineEnd}` : '') + csv(rows, way),
  );
}

const numbersOf = ({ summary, orderSize, demand, ordersPerHour, arrivals }) => ({
  summary,
  orderSize,
  demand,
  ordersPerHour,
  arrivals,
});

test('one history gives one result, however it is saved', async () => {
  const rows = history.map(({ order, at, item, location, quantity }) => [
    order,
    at.toISOString(),
    item,
    location,
    quantity,
  ]);
  const clean = numbersOf(
    await fit(csv([['order', 'date', 'item', 'location', 'quantity'], ...rows])),
  );

  const kept = history.filter(({ quantity }) => quantity > 0);
  const distinct = (key) => new Set(kept.map(key)).size;
  expect(clean.summary).toMatchObject({
    lines: distinct(({ order, item }) => `${order} ${item}`),
    orders: distinct(({ order }) => order),
    days: distinct(({ at }) => at.toISOString().slice(0, 10)),
  });

  const isSame = async (way) => {
    expect(numbersOf(await fit(save(way)))).toEqual(clean);
  };
  await fc.assert(fc.asyncProperty(ways, isSame), { seed: 9, numRuns: 400, endOnFailure: true });
});
