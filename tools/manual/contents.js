// The manual's order, as docs/README.md gives it.
import { lexer } from 'marked';
import { addressOnSite, plainText } from './markdown.js';

/** @typedef {{ label: string, source: string, address: string }} Entry `source` is a path from docs/. */
/** @typedef {{ title: string, entries: Entry[] }} Group */

/** @type {(item: import('marked').Tokens.ListItem) => Entry} */
function entryOf(item) {
  const [line] = item.tokens;
  const link = line && 'tokens' in line && line.tokens?.find(({ type }) => type === 'link');
  const address = link && 'href' in link && addressOnSite(link.href);
  if (!address) throw new Error(`docs/README.md: “${item.text}” links to no page of the manual.`);
  return { label: plainText([link]), source: link.href, address };
}

/**
 * Each heading starts a group, and the first link of each list item is a page of it.
 * @param {string} index The text of docs/README.md.
 * @param {string[]} pages The other Markdown files in docs/, which it must list.
 */
export function readContents(index, pages) {
  /** @type {Group[]} */
  const groups = [];
  for (const token of lexer(index)) {
    if (token.type === 'heading' && token.depth === 2)
      groups.push({ title: token.text, entries: [] });
    if (token.type === 'list') groups.at(-1)?.entries.push(...token.items.map(entryOf));
  }
  const listed = groups.flatMap(({ entries }) => entries.map(({ source }) => source));
  const unlisted = pages.find((page) => !listed.includes(page));
  if (unlisted) throw new Error(`docs/${unlisted} needs a line in the index, docs/README.md.`);
  const absent = listed.find((source) => source.endsWith('.md') && !pages.includes(source));
  if (absent) throw new Error(`docs/README.md lists docs/${absent}, which does not exist.`);
  return groups;
}
