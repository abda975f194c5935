// The parts of a workbook that its sheets refer to, after ECMA-376.
import { checkSize } from '../../contract/refusals.ts';
import type { Entry } from '../archives/zip.ts';
import { elementsNamed, readXml, unescaped } from './xml.ts';

export interface Sheet {
  name: string;
  isHidden: boolean;
  entry: Entry;
}

export interface Workbook {
  sheets: Sheet[];
  strings: string[];
  /** For each cell style, whether it shows a number as a date or a time. */
  showsDate: boolean[];
  /** Day 0, in days since 1970. */
  epoch: number;
}

const epochs = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };
const builtInDateFormats = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
] as const;

/** `target` is relative to the part at `from`, unless it starts with a slash. */
function pathOf(target: string, from = ''): string {
  const steps = /^[\\/]/.test(target) ? [] : from.split('/').slice(0, -1);
  for (const step of target.split(/[\\/]/)) {
    if (step === '..') steps.pop();
    else if (step && step !== '.') steps.push(step);
  }
  return steps.join('/').toLowerCase();
}

/** The package names its main part. Some writers leave that out, and use the usual place. */
export function workbookIn(entries: Entry[]): Entry | undefined {
  const links = elementsNamed(
    'Relationship',
    entries.find(({ name }) => name === '_rels/.rels'),
  );
  const { Target = '' } = links.find(({ Type }) => Type?.endsWith('/officeDocument')) ?? {};
  // A text document or a deck of slides has a main part too.
  const path = /^(?!word\/|ppt\/).*\.xml$/.exec(pathOf(Target))?.[0];
  return (
    entries.find(({ name }) => name.toLowerCase() === path) ??
    entries.find(({ name }) => /^xl\/workbook\d*\.xml$/i.test(name))
  );
}

/** Outside of literal text, colours and locales, a date format has one of these letters. */
const isDateFormat = (code: string) =>
  /[dmyhs]/i.test(code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard/gi, ''));

function dateStyles(styles: Entry | undefined): boolean[] {
  const custom = new Map<number, boolean>();
  const showsDate: boolean[] = [];
  let section = '';
  readXml(styles, {
    open(name, attributes, decode) {
      if (name.endsWith('Xfs') || name === 'numFmts' || name === 'dxfs') section = name;
      const id = () => Number(attributes().numFmtId);
      if (name === 'numFmt' && section === 'numFmts')
        custom.set(id(), isDateFormat(decode(attributes().formatCode ?? '')));
      if (name === 'xf' && section === 'cellXfs') {
        const isBuiltIn = builtInDateFormats.some(([from, to]) => id() >= from && id() <= to);
        showsDate.push(custom.get(id()) ?? isBuiltIn);
      }
    },
  });
  return showsDate;
}

function sharedStrings(entry: Entry | undefined): string[] {
  const strings: string[] = [];
  let [text, isText, isPhonetic] = ['', false, false];
  readXml(entry, {
    open(name) {
      if (name === 'rPh') isPhonetic = true;
      isText = name === 't' && !isPhonetic;
    },
    text(part) {
      if (isText) text += part;
    },
    close(name) {
      isText = false;
      if (name === 'rPh') isPhonetic = false;
      if (name !== 'si') return;
      strings.push(unescaped(text));
      text = '';
    },
  });
  return strings;
}

export function openWorkbook(main: Entry, entries: Entry[]): Workbook {
  const parts = entries.filter(({ name }) => /\.(xml|rels)$/i.test(name));
  checkSize(
    parts.reduce((sum, { size }) => sum + size, 0),
    'The unpacked workbook',
  );
  const byPath = new Map(parts.map((entry) => [entry.name.toLowerCase(), entry]));
  // Some writers get the workbook's own folder wrong: they name it once more, or start at the root.
  const linked = (target = '') =>
    [pathOf(target, main.name), pathOf(target), pathOf(`./${target}`, main.name)]
      .map((path) => byPath.get(path))
      .find(Boolean);
  const links = elementsNamed('Relationship', linked(`_rels/${main.name.split('/').at(-1)}.rels`));
  const partOfKind = (kind: string) =>
    linked(links.find(({ Type }) => Type?.endsWith(`/${kind}`))?.Target ?? `${kind}.xml`);

  const linksById = new Map(links.map((link) => [link.Id, link]));
  const sheets = elementsNamed('sheet', main).flatMap(({ name = '', id, state = '' }) => {
    const link = linksById.get(id);
    const entry = link?.Type?.endsWith('/worksheet') ? linked(link.Target) : undefined;
    return entry ? [{ name: unescaped(name), isHidden: /hidden/i.test(state), entry }] : [];
  });
  const [{ date1904 = '' } = {}] = elementsNamed('workbookPr', main);
  return {
    sheets,
    strings: sharedStrings(partOfKind('sharedStrings')),
    showsDate: dateStyles(partOfKind('styles')),
    epoch: epochs[/^(1|true)$/.test(date1904) ? 1904 : 1900] / 86_400_000,
  };
}
