// What stands around each page of the manual.
import { escaped } from './markdown.js';

/** @import { Entry, Group } from './contents.js' */
/** @import { Heading } from './markdown.js' */

/** With fewer sections, a page is taken in at a glance. */
const leastSectionsToList = 3;

/** @type {(address: string, label: string, attributes?: string) => string} */
const item = (address, label, attributes = '') =>
  `<li><a href="${address}"${attributes}>${escaped(label)}</a></li>`;

/** @type {(groups: Group[], here: string) => string} */
function contents(groups, here) {
  /** @param {Entry} entry */
  const line = ({ address, label }) =>
    item(address, label, address === here ? ' aria-current="page"' : '');
  const lists = groups.map(
    ({ title, entries }) => `<h2>${escaped(title)}</h2><ul>${entries.map(line).join('')}</ul>`,
  );
  // No heading's anchor has a capital, so none can clash with this one.
  return `<nav class="contents" id="Contents" aria-label="Contents">${lists.join('\n')}</nav>`;
}

/** @param {Heading[]} headings */
function sections(headings) {
  const items = headings
    .filter(({ depth }) => depth === 2)
    .map(({ id, text }) => item(`#${id}`, text));
  if (items.length < leastSectionsToList) return '';
  return `<nav class="sections" aria-label="On this page"><p>On this page</p><ul>${items.join('')}</ul></nav>`;
}

/** @type {(groups: Group[], here: string) => string} */
function neighbours(groups, here) {
  const entries = groups.flatMap((group) => group.entries);
  const place = entries.findIndex(({ address }) => address === here);
  /** @type {(rel: string, word: string, entry?: Entry) => string} */
  const link = (rel, word, entry) =>
    entry
      ? `<a rel="${rel}" href="${entry.address}"><small>${word}</small> ${escaped(entry.label)}</a>`
      : '';
  const links =
    link('prev', 'Previous', entries[place - 1]) + link('next', 'Next', entries[place + 1]);
  return `<nav class="neighbours" aria-label="Previous and next page">${links}</nav>`;
}

/**
 * @param {{ address: string, html: string, headings: Heading[] }} page
 * @param {{ groups: Group[], icon: string }} manual `icon` is the calculator's, as a data URL.
 */
export function framed({ address, html, headings }, { groups, icon }) {
  const isIndex = address === 'index.html';
  const article = isIndex
    ? html
    : html.replace('</h1>', (end) => end + sections(headings)) + neighbours(groups, address);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escaped(headings[0]?.text ?? '')} · Milkrun calculator</title>
<link rel="icon" href="${icon}">
<link rel="stylesheet" href="manual.css">
</head>
<body${isIndex ? ' class="index"' : ''}>
<header>
<a class="name" href="index.html"><img src="${icon}" alt="" width="22" height="22">Milkrun manual</a>
<a class="to-contents" href="#Contents">Contents</a>
<a class="to-calculator" href="../index.html">Calculator</a>
</header>
<main>
${article}
</main>
${contents(groups, address)}
</body>
</html>
`;
}
