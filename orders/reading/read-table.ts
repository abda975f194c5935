// From a file's bytes to its rows of order lines.
import { ScenarioError } from '#solver/scenario-error.ts';
import { total } from '#text/sequences.ts';
import { quote } from '#text/words.ts';
import { asChoices, checkSize, largestBytes, Question } from '../contract/refusals.ts';
import { allTables, codePages, type FitOptions, type NamedBytes } from '../contract/types.ts';
import { rolesNamedIn } from '../names/name-score.ts';
import { joined } from './archives/inflate.ts';
import type { Entry } from './archives/zip.ts';
import { alikeParts, chooseParts, mostLikely, partNouns, type PartOption } from './choose-parts.ts';
import { cellOf } from './column.ts';
import { textPart } from './csv/text-part.ts';
import { asArchive, open, openEntry, type Document } from './documents.ts';
import { withListsUnrolled } from './item-lists.ts';
import { withOrderTable } from './join.ts';
import type { Part } from './part.ts';
import { readParts, type OnProgress } from './read-parts.ts';
import type { Table } from './table.ts';

/** A file in a zip, as its likeliest part shows it. */
interface EntryPart extends Part {
  document: Document;
}

/** A spreadsheet that expects another delimiter puts each row of a CSV file into one cell. */
function withRowsSplit(table: Table, options: FitOptions, onProgress: OnProgress): Table {
  const [column, other] = table.columns;
  if (!column || other || rolesNamedIn(column.name.split(/[,;|]/)).size < 2) return table;
  const lines = Array.from(column.ids, (_, row) => cellOf(column, row));
  const split = readParts([textPart([column.name, ...lines].join('\n'))], options, onProgress);
  return {
    ...split,
    read: split.read + table.read - table.rows,
    leftOut: [...table.leftOut, ...split.leftOut],
    notes: [...table.notes, ...split.notes],
  };
}

function readLines(parts: Part[], options: FitOptions, onProgress: OnProgress): Table {
  const rows = withRowsSplit(
    readParts(parts as [Part, ...Part[]], options, onProgress),
    options,
    onProgress,
  );
  const table = options.layout === 'lines' ? rows : withListsUnrolled(rows);
  const encoding = parts[0]?.encoding;
  const isUnusual =
    encoding && !options.encoding && encoding !== 'utf-8' && encoding !== 'windows-1252';
  const notes = isUnusual
    ? [`Took the text’s encoding to be ${encoding} (${codePages[encoding]}).`]
    : [];
  return { ...table, encoding, notes: [...notes, ...table.notes] };
}

function choiceNote(chosen: Part[], parts: number, option: PartOption): string[] {
  const [first = '', ...others] = chosen.map(({ name }) => quote(name));
  const noun = `${chosen.some(({ isHidden }) => isHidden) ? 'hidden ' : ''}${partNouns[option]}`;
  if (others.length > 0)
    return [`Read ${chosen.length} ${noun}s together, from ${first} to ${others.at(-1)}.`];
  return parts > 1 || noun !== partNouns[option]
    ? [`Read the lines from the ${noun} ${first}.`]
    : [];
}

/** Chooses among the parts, reads the lines, and joins their orders to them. */
function readAmong<Each extends Part>(
  parts: Each[],
  option: PartOption,
  options: FitOptions,
  read: (chosen: Each[]) => Table,
): Table {
  const chosen = chooseParts(parts, option, options[option]);
  const lines = read(chosen);
  const choice = {
    names: parts.map(({ name }) => name),
    chosen: chosen.length > 1 ? allTables : (chosen[0]?.name ?? ''),
    areAlike: alikeParts(parts).length > 1,
  };
  const table = {
    ...lines,
    [option === 'sheet' ? 'sheets' : 'entries']: choice,
    notes: [...choiceNote(chosen, parts.length, option), ...lines.notes],
  };
  const others = parts.filter((part) => !chosen.includes(part));
  return lines.orderTables?.chosen || others.length === 0
    ? table
    : withOrderTable(table, others, options);
}

function readDocument(
  { kind, parts }: Document,
  options: FitOptions,
  onProgress: OnProgress,
): Table {
  const read = (chosen: Part[]) => readLines(chosen, options, onProgress);
  return kind === 'workbook' ? readAmong(parts, 'sheet', options, read) : read(parts);
}

/** A file that cannot be read is refused if it was asked for, or if no other has orders. */
function openEntries(
  entries: Entry[],
  options: FitOptions,
): { parts: EntryPart[]; notes: string[] } {
  const refusals: ScenarioError[] = [];
  const parts = entries.flatMap((entry) => {
    const unpacked = () => {
      checkSize(entry.size, 'The unpacked file');
      return joined([...entry.chunks()]);
    };
    // A damaged zip is refused whole, unless one of its files was asked for by name.
    const bytes = options.entry === undefined ? unpacked() : undefined;
    try {
      const document = openEntry(bytes ?? unpacked(), entry.name, options);
      const [likeliest] = mostLikely(document.parts);
      return likeliest ? [{ ...likeliest, name: entry.name, isHidden: false, document }] : [];
    } catch (error) {
      if (!(error instanceof ScenarioError) || entry.name === options.entry) throw error;
      refusals.push(error);
      return [];
    }
  });
  const [refusal] = refusals;
  if (refusal && !parts.some(({ header }) => header.roles.has('order'))) throw refusal;
  return { parts, notes: refusals.map(({ message }) => `One file was skipped. ${message}`) };
}

/** All of a zip's tables are looked at, unless together they are more than one file may be. */
function withinLimit(entries: Entry[], { entry }: FitOptions): Entry[] {
  if (entries.length === 1 || total(entries.map(({ size }) => size)) <= largestBytes)
    return entries;
  const wanted = entries.filter(({ name }) => name === entry);
  if (wanted.length > 0) return wanted;
  const names = entries.toSorted((a, b) => b.size - a.size).map(({ name }) => name);
  const cause = 'The zip’s tables are too large to read together. Which has the order lines?';
  throw new Question('entry', cause, asChoices(names));
}

export function readTable(
  file: Uint8Array | NamedBytes[],
  options: FitOptions,
  onProgress: OnProgress = () => undefined,
): Table {
  const files = Array.isArray(file) ? file : [{ name: '', bytes: file }];
  checkSize(total(files.map(({ bytes }) => bytes.length)));
  const [only, other] = files;
  const opened = only && !other ? open(only.bytes, options) : asArchive(files);
  if (opened.kind !== 'archive') return readDocument(opened, options, onProgress);
  const { parts, notes } = openEntries(withinLimit(opened.entries, options), options);
  const table = readAmong(parts, 'entry', options, (chosen) => {
    const [only, other] = chosen;
    if (only && !other) return readDocument(only.document, options, onProgress);
    const sheets = chosen.flatMap(({ document }) =>
      chooseParts(document.parts, 'sheet', allTables),
    );
    return readLines(sheets, options, onProgress);
  });
  return { ...table, notes: [...table.notes, ...notes] };
}
