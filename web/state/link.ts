import { quote } from '#text/words.ts';
import type { FlatState } from './flat-state.ts';
import { parameterNamed, readParameters, writeParameters, type Entries } from './parameters.ts';

/** Seven scenarios at the solver's limits need less than half of this. */
const longestLink = 1_500_000;
/** How often a mail or course system may have encoded a link. */
const mostEncodings = 4;
const mostProblems = 6;

const tracking =
  /^(utm_|mc_|_hs|_ga|_gl|pk_|mtm_|mkt_|oly_|vero_)|(clid|braid)$|^(ref|si|igshid|source|trk)$/i;

/** Decodes what is well formed, and leaves the rest as it is. */
function decodeOnce(text: string): string {
  return text.replaceAll('+', ' ').replace(/(%[0-9a-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
}

/** In a question that was typed into the address, `?` and `#` are text. */
const partsOf = (link: string): string[] =>
  link
    .split(/&|[?#](?=[\w.-]+=)/)
    .flatMap((part) => (/^question=/i.test(part) ? part : part.split(/[?#]/)));

/** Values that we write hold no `%`, `+`, `&` or `=`, so decoding too often does no harm. */
function split(text: string, encodings = mostEncodings): Entries {
  const plain = text.replace(/[\r\n\t]/g, '').replace(/&(amp;|#0*38;|#x26;)+/gi, '&');
  return partsOf(plain).flatMap((part): Entries => {
    const decoded = decodeOnce(part);
    if (encodings > 0 && decoded !== part && !part.includes('='))
      return split(decoded, encodings - 1);
    const [name = '', ...rest] = part.split('=');
    let value = rest.join('=');
    for (let round = 0; round < encodings; round++) value = decodeOnce(value);
    const bare = decodeOnce(name)
      .trim()
      .replace(/^(amp;)+/i, '');
    // Here an encoded `&` is a separator only if the name of a parameter follows it.
    const [own = '', ...glued] = value.split(/&(?:amp;)*(?=[\w.-]+=)/);
    return bare ? [[bare, own], ...glued.flatMap((more) => split(more, 0))] : [];
  });
}

const known = (entries: Entries): Entries =>
  entries.flatMap(([name, text]): Entries => {
    const parameter = parameterNamed(name);
    return parameter ? [[parameter, text]] : [];
  });

const setsTraffic = ([name]: Entries[number]) => name === 'load' || name === 'ordersPerHour';

/** Reads what it can of an address. The fragment wins over the query. */
export function readLink({ search, hash }: { search: string; hash: string }): {
  state: FlatState;
  problems: string[];
} {
  if (search.length + hash.length > longestLink) {
    return { ...readParameters([]), problems: [`It is longer than ${longestLink} characters.`] };
  }
  const fragment = split(hash);
  const own = known(fragment);
  const query = known(split(search)).filter(
    (entry) => !(setsTraffic(entry) && own.some(setsTraffic)),
  );
  const { state, problems } = readParameters([...query, ...own]);
  // The query may belong to the host, so only the fragment's strangers are reported.
  const strangers = fragment.filter(([name]) => !parameterNamed(name) && !tracking.test(name));
  problems.push(
    ...strangers.slice(0, mostProblems).map(([name]) => `${quote(name)} is not a parameter.`),
  );
  return { state, problems: problems.slice(0, mostProblems) };
}

/** The fragment, without its `#`. */
export function writeLink(state: FlatState): string {
  return writeParameters(state)
    .map(([name, text]) => `${name}=${encodeURI(text)}`)
    .join('&');
}

/** `search` without our parameters, which would otherwise outlive a change back to a default. */
export function foreignQuery(search: string): string {
  const kept = search
    .slice(1)
    .split('&')
    .filter((part) => part && known(split(part)).length === 0);
  return kept.length > 0 ? `?${kept.join('&')}` : '';
}
