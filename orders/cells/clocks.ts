// Times of day as they are written. Each part beside the digits is a zone, AM or PM, or is handed on.
import { halfOf, inHalf, type Half } from './halves.ts';

/** A word beside a time, other than a zone, AM or PM. Only the whole column tells what it is. */
export interface Mark {
  word: string;
  /** What the word means in some language. */
  half: Half | undefined;
  /** The time as its digits alone give it. */
  written: number;
}

export interface Clock {
  /** Since midnight; undefined for a time that no clock shows. */
  seconds: number | undefined;
  /** Absent if the text names none. Any other than UTC is that of the clock on the wall. */
  zone?: 'utc' | 'local';
  mark?: Mark;
}

/** JavaScript's own format, with a zone's full name, has about 70 characters. */
export const longestStamp = 100;

const zoneNames = [
  '[A-Z]{1,4}T|UTC|utc|gmt|[Zz]|MES?Z|MSK|WIB|WITA',
  '[A-Z][A-Za-z]+(?:/[\\w-]+)+',
  '(?:[A-Z][a-z]+ ){1,4}Time',
].join('|');
const offset = '[+−-]\\d{1,2}(?::?\\d{2})?(?![-./\\d])';
/** "GMT+0200 (Central European Summer Time)", "+02:00[Europe/Berlin]", "+0000 UTC" */
const zone = `(?:\\s*(?:(?<!\\p{L})(?:${zoneNames})(?![\\p{L}\\d/])|${offset}|\\([^()]{5,}\\)|\\[[^\\]]*\\]))*`;
const afterClock = new RegExp(`^(${zone})(\\D*?)(${zone})(?=\\s*(?:\\d|$))`, 'u');
const utc = /^(\W*(Z|UTC|GMT|Etc|[+−-]0+(:00)?|Coordinated Universal Time))+\W*$/i;
const englishHalf = /^\s*([ap])(?:\.?\s?m)?(?!\.?\p{L})\.?/iu;
/** They only join a time to its date, or say "o'clock". */
const filler =
  /^(|t|at|um|uhr|[aà]s?|alle|ore|las?|om|uur|klo?|o|r|godz|h|hr?s|min|s|г|года|в|ч|น|[日일]|.*曜日|.*星期.)$/iu;

/** Each has the hours, and perhaps minutes and seconds. */
const clocks = [
  // 14:05:00, 14:5, 14h05, 14時05分
  /(?<!\d)(\d{1,2})(?:[:h]| h |[時时시] ?)(\d{1,2})(?:(?::|[分분] ?| min )(\d{1,2})(?:[.,:]\d+)?)?(?![\d:])[分秒분초]?/i,
  // 20240513T140500, 2024-05-13_14-05
  /(?<=^\d{8}[T _]?|^\d{4}-\d\d-\d\d[T _])(\d\d)-?(\d\d)(?:-?(\d\d)(?:\.\d+)?)?(?![\d:])/,
  // 13-MAY-24 02.05.00.000000
  /(?<=\d\d,? |klo? |kl\. |^\d{4}-\d\d-\d\d[-T])(\d{1,2})\.(\d\d)(?:\.(\d\d)(?:[.,]\d+)?)?(?![\d.])/i,
  // 13 May 2024 2 PM
  /(?<=\d,? (?:at )?)(\d{1,2})(?= ?(?:[ap]\.?m|h|Uhr)\b)/i,
];

function clockSeconds(hours = '', minutes = '0', seconds = '0'): number | undefined {
  const sum = 3600 * Number(hours) + 60 * Number(minutes) + Number(seconds);
  // 24:00 is the day's last second, which keeps it on its date.
  return sum <= 86_400 && Number(minutes) < 60 && Number(seconds) < 61
    ? Math.min(sum, 86_399)
    : undefined;
}

const halfOfLetter = (letter: string): Half => (/p/i.test(letter) ? 'afternoon' : 'morning');

/** An offset looks like a time too, but comes after it. */
function firstClock(text: string): RegExpExecArray | undefined {
  let first: RegExpExecArray | undefined;
  for (const clock of clocks) {
    const match = clock.exec(text);
    if (match && match.index < (first?.index ?? Infinity)) first = match;
    // Nothing but a date fits before this place.
    if (first && first.index <= '2024-05-13 '.length && /^\d{4}-/.test(text)) break;
  }
  return first;
}

const trimmed = (words: string) => words.replace(/^[^\p{L}]+|[^\p{L}\p{M}]+$/gu, '');
const unlessFiller = (word: string) => (filler.test(word) ? '' : word);

/** Chinese and Japanese put it straight after the date's last sign. */
const wordBefore = (text: string) =>
  unlessFiller(
    trimmed(
      /([上下午凌早傍晚中].|[\p{L}\p{M}.]+)\s*$/u.exec(text.replace(/[日월]/gu, ' '))?.[0] ?? '',
    ),
  );

/** The time of day anywhere in a stamp, and the `rest` of the text. */
export function findClock(text: string): (Clock & { rest: string }) | undefined {
  const match = firstClock(text);
  if (!match) return undefined;
  const written = clockSeconds(match[1], match[2], match[3]);
  const before = text.slice(0, match.index);
  const after = text.slice(match.index + match[0].length);
  if (!after && /\d[ T]?$/.test(before)) return { seconds: written, rest: before };

  const [english = '', letter] = englishHalf.exec(after) ?? [];
  const [tail = '', early = '', words = '', late = ''] =
    afterClock.exec(after.slice(english.length)) ?? [];
  const beyond = after.slice(english.length + tail.length);
  // Before a date, the words may be its weekday and month.
  const startsDate = !/\d/.test(before) && beyond !== '' && !halfOf(words);
  const [leading, trailing] = [wordBefore(before), startsDate ? '' : unlessFiller(trimmed(words))];
  const word = letter ? '' : trailing || leading;
  const half = letter ? halfOfLetter(letter) : halfOf(word);
  const zoneText = (early + late).trim();
  const date = half && word === leading ? before.replace(leading, '') : before;
  return {
    seconds: written === undefined ? undefined : inHalf(written, half),
    rest: `${date} ${startsDate ? words : ''}${beyond}`,
    ...(zoneText && { zone: utc.test(zoneText) ? 'utc' : 'local' }),
    ...(word && written !== undefined && { mark: { word, half, written } }),
  };
}

/** A time of day in a cell of its own: 8:30, 8:30 pm, 8 pm, 8h30, 08.30, 083000, or a part of a day. */
function parseTime(text: string): Clock | undefined {
  if (/^0[.,]\d+$/.test(text))
    return { seconds: Math.round(86_400 * Number(text.replace(',', '.'))) };
  const digits = /^(\d{1,2}?)(\d\d)(\d\d)?$/.exec(text.length === 4 ? `${text}00` : text);
  if (digits) return { seconds: clockSeconds(digits[1], digits[2], digits[3]) };
  const clock = findClock(
    text
      .replace(/^\d{1,2}(?=\s?([ap]\.?m\.?|h|Uhr)?$)/i, '$&:00')
      .replace(/^\d{1,2}(\.\d\d){1,2}(?![\d.])/, (dotted) => dotted.replaceAll('.', ':')),
  );
  // Databases give a time alone the first day of their calendar.
  const isAlone = /^\D*(18\d\d-12-3[01]|1900-01-01|1970-01-01)?[\sT]*$/;
  return clock && isAlone.test(clock.rest) ? clock : undefined;
}

/** A whole column's times. It settles whether 0.30 is a part of a day, and 1500 a quarter past 12. */
export function parseTimes(texts: string[]): (Clock | undefined)[] {
  const hasDottedHours = texts.some((text) => /^[1-9]\d?\.\d\d$/.test(text));
  const hasSeconds = texts.some((text) => /^\d{5,6}$/.test(text));
  return texts.map((text) => {
    if (text.length > longestStamp) return undefined;
    if (hasDottedHours && /^0\.\d\d$/.test(text)) return parseTime(`0${text}`);
    return parseTime(hasSeconds && /^\d+$/.test(text) ? text.padStart(6, '0') : text);
  });
}
