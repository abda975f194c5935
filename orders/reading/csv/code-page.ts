import { decodeAs } from '#text/encodings.ts';
import { analyse } from 'chardet';
import { codePages, type CodePage } from '../../contract/types.ts';
import { rolesNamedIn } from '../../names/name-score.ts';

const headBytes = 4000;
const sampleBytes = 20_000;
const usual: CodePage = 'windows-1252';
/** Latin code pages look much alike to a detector, so it must be this much surer of a rare one. */
const usualAdvantage = 1.5;

const isLetter = (byte: number) => byte >= 0x40 && byte !== 0x7c;

/** Only the words with bytes beyond ASCII, since ids and numbers would drown them. */
function tellingWords(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  for (let at = 0; at < bytes.length && sample.length < sampleBytes; at++) {
    if ((bytes[at] ?? 0) < 0x80) continue;
    while (isLetter(bytes[at - 1] ?? 0)) at--;
    for (; isLetter(bytes[at] ?? 0) && sample.length < sampleBytes; at++)
      sample.push(bytes[at] ?? 0);
    sample.push(0x20);
  }
  return Uint8Array.from(sample);
}

function rolesNamedUnder(codePage: CodePage, bytes: Uint8Array): number {
  const lines = decodeAs(codePage, bytes.subarray(0, headBytes)).split(/[\r\n]+/, 10);
  return Math.max(...lines.map((line) => rolesNamedIn(line.split(/[,;\t|]/)).size));
}

/** The one under which the header names most roles, and then the one that the words suggest. */
export function detectCodePage(bytes: Uint8Array): CodePage {
  const matches = analyse(tellingWords(bytes));
  const confidence = (...names: string[]) =>
    matches.find(({ name }) => names.includes(name.toLowerCase()))?.confidence ?? 0;
  const candidates = (Object.keys(codePages) as CodePage[]).map((codePage) => ({
    codePage,
    roles: rolesNamedUnder(codePage, bytes),
    odds:
      codePage === usual
        ? usualAdvantage * Math.max(10, confidence(usual, 'iso-8859-1'))
        : confidence(codePage),
  }));
  return candidates.sort((a, b) => b.roles - a.roles || b.odds - a.odds)[0]?.codePage ?? usual;
}
