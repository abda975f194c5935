// The times of day of a whole column. What no cell settles alone is settled here, or asked.
import { count, quote } from '#text/words.ts';
import type { Clock, Mark } from '../cells/clocks.ts';
import { inHalf, isPastTwelve, plainWord } from '../cells/halves.ts';
import { Question } from '../contract/refusals.ts';
import type { FitOptions } from '../contract/types.ts';
import { rowsPerText, type Column } from '../reading/column.ts';

/** Up to this share of rows, a time that cannot be read gets a note in place of a question. */
const fewUnread = 0.02;
const mostWordsOffered = 4;
/** More is ordered from 12 to this hour in the afternoon than at night. */
const earliestMorning = 7;

export class ColumnClocks {
  readonly #column: Column;
  readonly #seconds: Float64Array;
  readonly #marks = new Map<number, Mark>();
  readonly #unread: number[] = [];
  readonly #zones = new Set<Clock['zone']>();

  constructor(column: Column) {
    this.#column = column;
    this.#seconds = new Float64Array(column.texts.length).fill(NaN);
  }

  /** `id` is that of one of the column's texts. */
  add(id: number, { seconds, zone, mark }: Clock): void {
    if (seconds === undefined) return void this.#unread.push(id);
    this.#seconds[id] = seconds;
    this.#zones.add(zone);
    if (mark) this.#marks.set(id, mark);
  }

  /** London's winter is at +00:00 too, but its summer shows that it is the clock on the wall. */
  get zone(): Clock['zone'] {
    return (['local', 'utc'] as const).find((zone) => this.#zones.has(zone));
  }

  /** For each text, its seconds since midnight, or NaN. */
  settled({ afternoon }: FitOptions, notes: string[]): Float64Array {
    const { name, texts, ids } = this.#column;
    const unknown = this.#readMarks(afternoon, notes);
    const unread = [...unknown, ...this.#unread];
    if (unread.length === 0) return this.#seconds;

    const perText = rowsPerText(this.#column);
    const rows = unread.reduce((sum, id) => sum + (perText[id] ?? 0), 0);
    const finding = `The time in ${quote(name)} cannot be read in ${count(rows, 'row')}, such as ${quote(texts[unread[0] ?? 0] ?? '')}.`;
    if (afternoon === undefined && rows > fewUnread * ids.length)
      throw this.#question(finding, unknown);
    notes.push(finding);
    for (const id of unknown) this.#seconds[id] = NaN;
    return this.#seconds;
  }

  /** Returns the texts whose word is still unknown. */
  #readMarks(afternoon: FitOptions['afternoon'], notes: string[]): number[] {
    const marks = [...this.#marks];
    // Beside 14:05, "Sa" is a Saturday, and not the Vietnamese for morning.
    const isWholeDay = marks.some(
      ([, { written, half }]) => half !== 'afternoon' && isPastTwelve(written),
    );
    const strangers = marks.filter(([, { half }]) => isWholeDay || !half);
    const [[, first] = []] = strangers;
    if (!first) return [];
    if (!isWholeDay && afternoon === undefined) return strangers.map(([id]) => id);
    const isSkipped = isWholeDay || !afternoon;
    for (const [id, { word, written }] of strangers) {
      const half = plainWord(word) === plainWord(afternoon ?? '') ? 'afternoon' : 'morning';
      this.#seconds[id] = inHalf(written, isSkipped ? undefined : half);
    }
    if (isSkipped) {
      notes.push(
        `Read the times in ${quote(this.#column.name)} as a 24-hour clock, and skipped words such as ${quote(first.word)}.`,
      );
    }
    return [];
  }

  /** The word that most likely means the afternoon comes first. */
  #question(finding: string, unknown: number[]): Question {
    const odds = new Map<string, number>();
    for (const { word, written } of unknown.flatMap((id) => this.#marks.get(id) ?? []))
      odds.set(word, (odds.get(word) ?? 0) + ((written / 3600) % 12 < earliestMorning ? 1 : -1));
    const words = [...odds].sort((a, b) => b[1] - a[1]).slice(0, mostWordsOffered);
    const hasWords = words.length > 0;
    return new Question(
      'afternoon',
      `${finding} ${hasWords ? 'Does one of its words mean the afternoon?' : 'Go on without those times?'}`,
      [
        ...words.map(([word]) => ({ value: word, label: `${quote(word)} is the afternoon` })),
        { value: null, label: hasWords ? 'No, skip the words' : 'Yes, use only their dates' },
      ],
    );
  }
}
