import type { Merge, Row } from '../part.ts';
import { maxColumns } from '../table.ts';
import type { Sheet, Workbook } from './workbook.ts';
import { streamXml, unescaped, type Attributes, type XmlListener } from './xml.ts';

/** Day 2,958,465 is the last of the year 9999. */
const lastDay = 2_958_465;

/** "AB12" is in column 27, counted from 0. */
function columnIndex(reference: string): number {
  let index = 0;
  for (let i = 0; reference.charCodeAt(i) > 64; i++)
    index = 26 * index + (reference.charCodeAt(i) & 31);
  return index - 1;
}

/** The clock on the wall, whatever the computer's zone. Less than two days is a time of day alone. */
function stampText(days: number, epoch: number): string {
  const stamp = new Date(1000 * Math.round(86_400 * (days + epoch))).toISOString().slice(0, 19);
  return days < 2 ? stamp.slice(11) : stamp.replace('T', ' ');
}

/** Whole numbers keep all their digits, also those that a double cannot hold. */
function numberText(value: string): string {
  if (/^-?\d+$/.test(value)) return value;
  const [, first, rest = '', exponent] = /^(\d)(?:\.(\d+))?E\+?(\d\d?)$/i.exec(value) ?? [];
  if (Number(exponent) >= rest.length) return first + rest.padEnd(Number(exponent), '0');
  return Number.isFinite(Number(value)) ? String(Number(value)) : '';
}

function cellText(value: string, { t: type = 'n', s: style }: Attributes, book: Workbook): string {
  if (type === 's') return book.strings[Number(value)] ?? '';
  if (type === 'e') return '';
  if (type === 'b') return value === '1' ? 'true' : 'false';
  if (type === 'd') return value.replace(/^(1899-12-3[01]|1900-01-01|1904-01-01)?T/, '');
  if (type !== 'n') return unescaped(value);
  const days = book.showsDate[Number(style ?? 0)] ? Number(value) : NaN;
  return days >= 0 && days <= lastDay ? stampText(days, book.epoch) : numberText(value.trim());
}

/** "A3:A5", if it spans several rows. */
function mergeAt(range = ''): Merge[] {
  const [first = 0, last = 0] = range.match(/\d+/g)?.map(Number) ?? [];
  return last > first ? [{ column: columnIndex(range), first, last }] : [];
}

/** Gathers cells into rows. References are optional: without one, a cell follows the last. */
class RowListener implements XmlListener {
  readonly rows: Row[] = [];
  readonly #book: Workbook;
  readonly #merges: Merge[];
  #number = 0;
  #cells: string[] = [];
  #isHidden = false;
  #column = -1;
  #cell: Attributes = {};
  #value = '';
  #isValue = false;
  #isPhonetic = false;

  constructor(book: Workbook, merges: Merge[]) {
    this.#merges = merges;
    this.#book = book;
  }

  open(name: string, attributes: () => Attributes): void {
    if (name === 'c') {
      this.#cell = attributes();
      this.#column = this.#cell.r ? columnIndex(this.#cell.r) : this.#column + 1;
      this.#value = '';
    } else if (name === 'row') {
      const { hidden, r } = attributes();
      this.#number = Number(r) || this.#number + 1;
      this.#isHidden = hidden === '1' || hidden === 'true';
      this.#cells = [];
      this.#column = -1;
    } else if (name === 'rPh') {
      this.#isPhonetic = true;
    } else if (name === 'mergeCell') {
      this.#merges.push(...mergeAt(attributes().ref));
    }
    this.#isValue = name === 'v' || (name === 't' && !this.#isPhonetic);
  }

  text(text: string): void {
    if (this.#isValue) this.#value += text;
  }

  close(name: string): void {
    this.#isValue = false;
    if (name === 'c' && this.#value) this.#place(cellText(this.#value, this.#cell, this.#book));
    else if (name === 'rPh') this.#isPhonetic = false;
    else if (name === 'row' && this.#cells.length > 0)
      this.rows.push({
        cells: this.#cells,
        done: 0,
        number: this.#number,
        isHidden: this.#isHidden,
      });
  }

  #place(text: string): void {
    const cells = this.#cells;
    // A lone cell beyond the widest table is a stray, and must not cost the room up to it.
    if (this.#column < 0 || this.#column > Math.max(maxColumns - 1, cells.length)) return;
    while (cells.length < this.#column) cells.push('');
    cells[this.#column] = text;
  }
}

/** The rows that hold anything, of which only a few are in memory at a time. Then it adds to `merges`. */
export function* sheetRows({ entry }: Sheet, book: Workbook, merges: Merge[] = []): Generator<Row> {
  const listener = new RowListener(book, merges);
  let bytes = 0;
  for (const read of streamXml(entry, listener)) {
    const done = (bytes += read) / entry.size;
    for (const row of listener.rows.splice(0)) yield Object.assign(row, { done });
  }
}
