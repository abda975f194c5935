// Times of day as they are written. A zone or an offset is skipped: the clock on the wall counts.

export interface Clock {
  /** Since midnight; undefined for a time that no clock shows. */
  seconds: number | undefined;
  /** The text around it. */
  rest: string;
}

const half = '([ap])\\.?\\s?m\\b\\.?';
const zoneName = '(?:Z|[A-Z]{1,4}T|UTC|MES?Z|MSK|[A-Z][A-Za-z]+/\\w+|[Uu]hr|utc|gmt|z|h)\\b';
const offset = '[+-]\\d{1,2}(?::?\\d{2})?(?![-./\\d])';
/** "GMT+0200 (Central European Summer Time)", "+02:00[Europe/Berlin]", "+0000 UTC" */
const zone = new RegExp(`^(?:\\s*(?:${zoneName}|${offset}|\\([^()]*\\)|\\[[^\\]]*\\]))*`);

const clocks = [
  `(?<!\\d)(\\d{1,2})[:h時时시](\\d{2})(?:[:分](\\d{2})(?:[.,:]\\d+)?)?(?![\\d:])[分秒]?\\s*(?:${half})?`,
  '(?<=^\\d{8}T?)(\\d{2})(\\d{2})(\\d{2})(?:\\.\\d+)?(?!\\d)',
  `(?<=\\d{2} |klo? |kl\\. |^\\d{4}-\\d\\d-\\d\\d-)(\\d{1,2})\\.(\\d{2})(?:\\.(\\d{2})(?:\\.\\d+)?)?(?: ${half}|$)`,
].map((pattern) => new RegExp(pattern, 'i'));

function clockSeconds(hours = '', minutes = '', seconds = '0', half?: string): number | undefined {
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  const isReal = hour < 24 && Number(minutes) < 60 && Number(seconds) < 61;
  return isReal ? 3600 * hour + 60 * Number(minutes) + Number(seconds) : undefined;
}

/** The half of the day where it stands before the time, or is not English. */
const otherHalves = {
  a: /上午|午前|오전|π\.μ\.|\b(?:AM|SA)\b/,
  p: /下午|午後|오후|μ\.μ\.|\b(?:PM|CH)\b/,
};

/** The time of day anywhere in a stamp. */
export function findClock(text: string): Clock | undefined {
  for (const clock of clocks) {
    const match = clock.exec(text);
    if (!match) continue;
    const [whole, hours, minutes, seconds, half] = match;
    const before = text.slice(0, match.index);
    const after = text.slice(match.index + whole.length);
    const rest = after ? `${before} ${after.replace(zone, '')}` : before;
    const [other, pattern = ''] =
      Object.entries(otherHalves).find(([, words]) => words.test(rest)) ?? [];
    return {
      seconds: clockSeconds(hours, minutes, seconds, half ?? other),
      rest: rest.replace(pattern, ''),
    };
  }
  return undefined;
}

/** A time of day in a cell of its own: 8:30, 8:30 pm, 8h30, 08.30, 083000, or a part of a day. */
export function parseTime(text: string): number | undefined {
  if (/^0[.,]\d+$/.test(text)) return Math.round(86_400 * Number(text.replace(',', '.')));
  const [, hour, hourHalf] = /^(\d{1,2})(?:\s?([ap])m)?$/i.exec(text) ?? [];
  if (hour) return clockSeconds(hour, '0', '0', hourHalf);
  const digits =
    /^(\d{1,2})\.(\d{2})(?:\.(\d{2}))?$/.exec(text) ??
    /^(\d{1,2}?)(\d{2})(\d{2})?$/.exec(text.length === 4 ? `${text}00` : text);
  if (digits) return clockSeconds(digits[1], digits[2], digits[3]);
  const clock = findClock(text);
  // Databases give a time alone the first day of their calendar.
  return clock && /^\W*(18\d\d-12-3[01]|1900-01-01|1970-01-01)?[\sT]*$/.test(clock.rest)
    ? clock.seconds
    : undefined;
}

/** A whole column's times. It settles whether 0.30 is a part of a day, and 1500 a quarter past 12. */
export function parseTimes(texts: string[]): (number | undefined)[] {
  const hasDottedHours = texts.some((text) => /^[1-9]\d?\.\d\d$/.test(text));
  const hasSeconds = texts.some((text) => /^\d{5,6}$/.test(text));
  return texts.map((text) => {
    if (hasDottedHours && /^0\.\d\d$/.test(text)) return parseTime(`0${text}`);
    return parseTime(hasSeconds && /^\d+$/.test(text) ? text.padStart(6, '0') : text);
  });
}
