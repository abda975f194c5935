// The words for morning and afternoon on a twelve-hour clock.

export type Half = 'morning' | 'afternoon';

const locales =
  `af am ar az bg bn bs ca cs cy el es et eu fa fi fr-CA ga gl he hi hr hu id is ja ka kk ko
  lt lv mk mn ms nb nl nn pt-PT ro sk sl sq sr sr-Latn sv sw ta th tr uk ur uz vi zh`.split(/\s+/);

/** What Windows, Java and people write, and not every browser's `Intl` knows. */
const otherWords: Record<Half, string> = {
  morning: 'am fm vorm vm formiddag дп 上午 凌晨 早上 午前 오전 πμ sa',
  afternoon: 'pm em nachm nm eftermiddag пп 下午 中午 傍晚 晚上 午後 오후 μμ ch',
};

export const plainWord = (word: string): string =>
  word
    .normalize('NFKC')
    .replace(/[^\p{L}\p{M}]/gu, '')
    .toLowerCase();

function wordsByLocale(): [string, Half][] {
  return locales.flatMap((locale) => {
    const clock = new Intl.DateTimeFormat(locale, {
      hour: 'numeric',
      hour12: true,
      timeZone: 'UTC',
    });
    const at = (hour: number) =>
      plainWord(
        clock.formatToParts(3_600_000 * hour).find(({ type }) => type === 'dayPeriod')?.value ?? '',
      );
    return [
      [at(9), 'morning'],
      [at(15), 'afternoon'],
    ] satisfies [string, Half][];
  });
}

const listed = new Map(
  (Object.entries(otherWords) as [Half, string][]).flatMap(([half, words]) =>
    words.split(' ').map((word) => [word, half] as const),
  ),
);
let ofLocales: [string, Half][] | undefined;
const known = new Map<string, Half | undefined>();

/** Undefined for another word, and for one that means both in different languages. */
export function halfOf(word: string): Half | undefined {
  const plain = plainWord(word);
  if (!plain || listed.has(plain)) return listed.get(plain);
  if (!known.has(plain)) {
    // Asking every locale takes some time, and few files need it.
    const halves = (ofLocales ??= wordsByLocale()).filter(([each]) => each === plain);
    const agree = halves.every(([, half]) => half === halves[0]?.[1]);
    known.set(plain, agree ? halves[0]?.[1] : undefined);
  }
  return known.get(plain);
}

const noon = 12 * 3600;

/** From 13:00 on, a time says by itself which half it is in. */
export const isPastTwelve = (seconds: number): boolean => seconds >= noon + 3600;

export function inHalf(seconds: number, half: Half | undefined): number {
  if (!half || isPastTwelve(seconds)) return seconds;
  return (seconds % noon) + (half === 'afternoon' ? noon : 0);
}
