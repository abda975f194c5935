// From a column's name to what its words mean: "Auftragsnr." is an order and an id.
import { withoutAccents } from '#text/words.ts';
import type { Concept, WordList } from './concepts.ts';
import * as eastAsian from './languages/east-asian.ts';
import { english } from './languages/english.ts';
import * as germanic from './languages/germanic.ts';
import * as romance from './languages/romance.ts';
import * as slavic from './languages/slavic.ts';

/** `other` is a word that no list has. */
export type Word = Concept | 'other';

/** A word stands in the first language that has it, and only there. */
export const languages: Record<string, WordList> = {
  english,
  ...germanic,
  ...romance,
  ...slavic,
  ...eastAsian,
};

const meanings = new Map(
  Object.values(languages).flatMap((list) =>
    (Object.entries(list) as [Concept, string][]).flatMap(([concept, words]) =>
      words.split(/\s+/).map((word) => [withoutAccents(word), concept] as const),
    ),
  ),
);
const longestWord = Math.max(...[...meanings.keys()].map(({ length }) => length));

/** Shorter words turn up inside others by chance, as "art" does in "start". */
const isTelling = (word: string) =>
  word.length >= 4 || /^(sku|qty|id)$|[\u1100-\u11ff\u3040-\u9fff]/.test(word);

/** Peels known words off a compound, from its end and then from its start. */
function peeled(compound: string): Word[] {
  const whole = meanings.get(compound);
  if (whole) return [whole];
  const longest = Math.min(longestWord, compound.length - 1);
  for (let length = longest; length > 0; length--) {
    const end = compound.slice(-length);
    const concept = meanings.get(end);
    if (!concept) continue;
    const before = peeled(compound.slice(0, -length));
    if (isTelling(end) || before.at(-1) !== 'other') return [...before, concept];
    break;
  }
  for (let length = longest; length > 0; length--) {
    const start = compound.slice(0, length);
    const concept = meanings.get(start);
    if (concept && isTelling(start) && start !== 'id') return [concept, 'other'];
  }
  return ['other'];
}

/** Without fillers such as "of", and without what stands in brackets. */
export function conceptsIn(name: string): Word[] {
  const spaced = name
    .replace(/\(.*\)|\[.*\]|（.*）/g, ' ')
    .replace(/[#№º°]/g, ' no ')
    .replace(/(\p{Ll})(?=\p{Lu})|(\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, '$1$2 ');
  const tokens = withoutAccents(spaced).match(/\p{sc=Latin}+|[^\P{L}\p{sc=Latin}]+/gu) ?? [];
  const words: Word[] = [];
  for (let i = 0; i < tokens.length; i++) {
    // A list has "stock code" and "pick list" as one word each.
    const pair = tokens[i + 1] && meanings.get(tokens.slice(i, i + 2).join(''));
    words.push(...(pair ? [pair] : peeled(tokens[i] ?? '')));
    if (pair) i++;
  }
  return words.filter((word) => word !== 'filler');
}
