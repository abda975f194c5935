import { expect, test } from 'vitest';
import { range } from '../scenarios.js';
import { fit, xlsx } from './files.js';
import { noteOn, refusal } from './matchers.js';

const header = ['Order', 'Item', 'Created'];
const moment = new Date(Date.UTC(2024, 4, 13, 14, 5));
const rows = (...orders) => [
  header,
  ...orders.flatMap((order) => [
    [order, 'x', moment],
    [order, 'y', moment],
  ]),
];

const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const sheet = (...cells) =>
  `<worksheet><sheetData>${[header.map(text).join(''), ...cells].map((row) => `<row>${row}</row>`).join('')}</sheetData></worksheet>`;
const eachPart = (change) => (parts) =>
  Object.fromEntries(Object.entries(parts).map(([name, xml]) => change(name, xml)));

test.each([
  [
    'backslashes in its paths',
    eachPart((name, xml) => [
      name.replaceAll('/', '\\'),
      xml.replace('worksheets/', 'worksheets\\'),
    ]),
  ],
  ['absolute targets', eachPart((name, xml) => [name, xml.replaceAll('Target="', 'Target="/xl/')])],
  ['prefixed names', eachPart((name, xml) => [name, xml.replace(/<(\/?)(?=\w)/g, '<$1x:')])],
  ['no references at all', eachPart((name, xml) => [name, xml.replace(/ r="\w+"/g, '')])],
  ['line breaks between its tags', eachPart((name, xml) => [name, xml.replaceAll('><', '>\n  <')])],
])('a workbook with %s', async (_, edit) => {
  const { summary, period } = await fit(xlsx({ Lines: rows(1, 2) }, edit), { history: true });
  expect([summary.orders, summary.lines, period.from]).toEqual([2, 4, '2024-05-13']);
});

test('shared strings join their runs, without readings', async () => {
  const strings =
    '<sst><si><r><t>A&amp;</t></r><r><t>1</t></r><rPh><t>ay</t></rPh></si><si><t>A&amp;1</t></si><si><t/></si><si><t>B</t></si></sst>';
  const lines = sheet(...[0, 1, 3].map((index, i) => `<c t="s"><v>${index}</v></c>${text(i)}`));
  const file = xlsx({ Lines: lines }, (parts) => ({ ...parts, 'xl/sharedStrings.xml': strings }));
  expect((await fit(file)).orderSize).toMatchObject({ sizes: [1, 2], weights: [1, 1] });
});

test('a format of its own, and the Mac’s calendar, give the right date', async () => {
  const styles =
    '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-407]dd\\.mm\\.yy"/><numFmt numFmtId="165" formatCode="0 &quot;days&quot;"/></numFmts><cellXfs><xf numFmtId="165"/><xf numFmtId="164"/></cellXfs></styleSheet>';
  const lines = sheet(
    ...[1, 2].map((id) => `<c><v>${id}</v></c>${text('x')}<c s="1"><v>43963</v></c>`),
  );
  const file = xlsx({ Lines: lines }, (parts) => ({
    ...parts,
    'xl/styles.xml': styles,
    'xl/workbook.xml': parts['xl/workbook.xml'].replace(
      '<sheets>',
      '<workbookPr date1904="1"/><sheets>',
    ),
  }));
  expect(await fit(file, { history: true })).toMatchObject({
    summary: { orders: 2 },
    period: { from: '2024-05-13' },
  });
});

test('long ids keep their digits, also in exponent form', async () => {
  const ids = ['5.77000111222333001E+17', '577000111222333001', '577000111222333002'];
  const file = xlsx({ Lines: sheet(...ids.map((id, i) => `<c><v>${id}</v></c>${text(i)}`)) });
  expect((await fit(file)).summary).toMatchObject({ orders: 2, lines: 3 });
});

test('a stray cell at the far end of every row costs nothing', async () => {
  const lines = range(30_000, (i) => `${text(i)}${text(i % 9)}<c r="XFD${i + 2}"><v>1</v></c>`);
  expect((await fit(xlsx({ Lines: sheet(...lines) }))).summary.orders).toBe(30_000);
});

test('too many columns are refused', async () => {
  const wide = range(3, () => `<row>${range(501, (i) => text(`c${i}`)).join('')}</row>`).join('');
  const { code, message } = await refusal(fit(xlsx({ Lines: `<worksheet>${wide}</worksheet>` })));
  expect([code, message]).toEqual(['too-large', 'A file can have at most 500 columns (got 501).']);
});

test('sheets that continue each other are read together, without the others', async () => {
  const file = xlsx({ Jan: rows(1, 2), Items: [['Item'], ['x']], Feb: [['February'], ...rows(3)] });
  expect(await fit(file)).toMatchObject({
    summary: { orders: 3, lines: 6 },
    notes: noteOn('2 sheets together'),
  });
  expect((await fit(file, { sheet: 'Feb' })).summary.orders).toBe(1);
});

test('a sheet of returns with the same header is a question', async () => {
  const file = xlsx({ Orders: rows(1, 2), Returns: rows(3) });
  const { field, choices } = await refusal(fit(file));
  expect([field, ...choices.map(({ value }) => value)]).toEqual([
    'sheet',
    '*',
    'Orders',
    'Returns',
  ]);
  expect((await fit(file, { sheet: '*' })).summary.orders).toBe(3);
});

test('a sheet that is cut off is refused', async () => {
  const file = xlsx({ Lines: sheet(text(1) + text('x'), text(2) + text('y')).slice(0, -40) });
  expect((await refusal(fit(file))).message).toContain('damaged');
});

test.each([
  ['without a header', rows(3).slice(1)],
  ['with one more column', rows(3).map((cells, i) => [i ? 'x' : 'Remark', ...cells])],
])('a second sheet %s is read too', async (_, More) => {
  expect((await fit(xlsx({ First: rows(1, 2), More }))).summary).toMatchObject({
    orders: 3,
    lines: 6,
  });
});

test('a CSV file that was pasted into one column is taken apart', async () => {
  const file = xlsx({ Lines: [['Order,Item'], ['a,x'], ['a,y'], ['b,x']] });
  expect((await fit(file)).summary).toMatchObject({ orders: 2, lines: 3 });
});
