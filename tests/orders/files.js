// Writes small order files the ways that people save them.
import { strToU8, zipSync } from 'fflate';
import { fitOrders } from 'milkrun-calculator/orders';
import assert from 'node:assert/strict';

/** Every fit of every test must account for all its rows. */
export async function fit(content, options) {
  const bytes = typeof content === 'string' ? strToU8(content) : content;
  const result = await fitOrders(bytes, { fileName: 'orders', ...options });
  const { read, used, leftOut } = result.rows;
  assert.equal(
    leftOut.reduce((sum, { rows }) => sum + rows, used),
    read,
  );
  assert.equal(used, result.summary.lines);
  return result;
}

export const encodings = {
  'utf-8': (text) => Buffer.from(text),
  'utf-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'utf-16le': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'utf-16be without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'windows-1252': (text) => Buffer.from(text, 'latin1'),
};

export function csv(
  rows,
  { delimiter = ',', lineEnd = '\n', quoteAll = false, padding = '' } = {},
) {
  const cell = (value) => {
    const text = String(value);
    const needsQuotes = quoteAll || text.includes(delimiter) || /["\n]/.test(text);
    return padding + (needsQuotes ? `"${text.replaceAll('"', '""')}"` : text) + padding;
  };
  return rows.map((row) => row.map(cell).join(delimiter)).join(lineEnd);
}

function sheetXml(rows) {
  if (typeof rows === 'string') return rows;
  const cell = (value, reference) => {
    if (value instanceof Date)
      return `<c r="${reference}" s="1"><v>${value / 86_400_000 + 25_569}</v></c>`;
    if (typeof value === 'number') return `<c r="${reference}"><v>${value}</v></c>`;
    const text = value.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    return value === '' ? '' : `<c r="${reference}" t="inlineStr"><is><t>${text}</t></is></c>`;
  };
  const row = (cells, r) =>
    `<row r="${r + 1}">${cells.map((value, c) => cell(value, String.fromCharCode(65 + c) + (r + 1))).join('')}</row>`;
  return `<worksheet><sheetData>${rows.map(row).join('')}</sheetData></worksheet>`;
}

/**
 * `sheets` maps names to rows, or to a sheet's XML. A `Date` becomes a real date cell. `edit` may
 * change the parts before they are zipped.
 */
export function xlsx(sheets, edit = (parts) => parts) {
  const names = Object.keys(sheets);
  const types = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const list = (write) => names.map((name, i) => write(name, i + 1)).join('');
  const files = {
    'xl/workbook.xml': `<workbook xmlns:r="${types}"><sheets>${list((name, n) => `<sheet name="${name}" sheetId="${n}" r:id="rId${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${list((_, n) => `<Relationship Id="rId${n}" Type="${types}/worksheet" Target="worksheets/sheet${n}.xml"/>`)}<Relationship Id="s" Type="${types}/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml':
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      names.map((name, i) => [`xl/worksheets/sheet${i + 1}.xml`, sheetXml(sheets[name])]),
    ),
  };
  return zipSync(
    Object.fromEntries(Object.entries(edit(files)).map(([name, xml]) => [name, strToU8(xml)])),
  );
}
