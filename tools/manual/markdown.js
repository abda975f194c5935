// One page of docs/ as HTML, read the way GitHub reads it.
import GithubSlugger from 'github-slugger';
import { Marked, Renderer } from 'marked';
import { posix } from 'node:path';
import temml from 'temml';

/** @import { Token, TokenizerAndRendererExtension } from 'marked' */
/** @typedef {{ depth: number, id: string, text: string }} Heading */

/** @param {string} text */
export const escaped = (text) =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** @type {(tokens: Token[]) => string} */
export const plainText = (tokens) =>
  tokens
    .map((token) => {
      if ('tokens' in token && token.tokens) return plainText(token.tokens);
      return 'text' in token ? token.text : '';
    })
    .join('');

/** Files that have another name on the site, by their path from docs/. */
const renamed = new Map([
  ['README.md', 'index.html'],
  ['../examples/course.html', 'lesson.html'],
  ['../NOTICES.md', '../notices.txt'],
  ['../LICENSE', '../notices.txt'],
]);

const calculator =
  /^(https?:\/\/(localhost|127\.0\.0\.1)(:\d+)?\/?|\.\.\/dist\/|(?=index\.html))(index\.html)?(?=[?#]|$)/;

/**
 * Where a link in docs/ leads on the site. Source files are not there, and get no address.
 * @param {string} href
 */
export function addressOnSite(href) {
  if (calculator.test(href)) return href.replace(calculator, '../index.html');
  if (/^([a-z]+:|#)/.test(href)) return href;
  const [path = ''] = href.split('#');
  const anchor = href.slice(path.length);
  if (renamed.has(path)) return renamed.get(path) + anchor;
  if (path.startsWith('../dist/')) return href.replace('dist/', '');
  return path.startsWith('../') ? undefined : path.replace(/\.md$/, '.html') + anchor;
}

/**
 * What is too wide for a phone scrolls by itself, and the keyboard must be able to reach it.
 * @type {(kind: string, html: string) => string}
 */
const scroller = (kind, html) => `<div class="scroller ${kind}" tabindex="0">${html}</div>\n`;

/** @type {(tex: string, displayMode: boolean) => string} */
const typeset = (tex, displayMode) =>
  temml.renderToString(tex, { displayMode, throwOnError: true });

/** @param {string} tex */
const displayed = (tex) => scroller('formula', typeset(tex, true));

/** @type {TokenizerAndRendererExtension} */
const blockFormula = {
  name: 'blockFormula',
  level: 'block',
  start: (source) => /\n\$\$/.exec(source)?.index,
  tokenizer(source) {
    const match = /^\$\$([^$]+)\$\$ *(?:\n|$)/.exec(source);
    return match ? { type: 'blockFormula', raw: match[0], text: match[1] } : undefined;
  },
  renderer: ({ text }) => displayed(text),
};

/** `$$x$$`, $`x`$ or `$x$`. The last has no space just inside, so "$5 or $6" stays money. */
const inlineFormulaPattern = /^(?:\$\$([^$]+)\$\$|\$`([^`]+)`\$|\$(?!\s)([^$`]+)(?<!\s)\$(?!\d))/;

/** @type {TokenizerAndRendererExtension} */
const inlineFormula = {
  name: 'inlineFormula',
  level: 'inline',
  start: (source) => source.indexOf('$'),
  tokenizer(source) {
    const match = inlineFormulaPattern.exec(source);
    if (!match) return undefined;
    return { type: 'inlineFormula', raw: match[0], text: match[1] ?? match[2] ?? match[3] };
  },
  renderer: ({ text }) => typeset(text, false),
};

/** A line should not break inside 1e-6, or between a number and its unit. */
const numberPattern = /\de-\d+|\d (?:%|(?:ms|s|min|h|kB|MB|px)\b)/g;

/** In characters. A longer text needs a wide column, or its row grows very tall. */
const longestShortCell = 50;

/** @param {string} markdown */
export function render(markdown) {
  const slugger = new GithubSlugger();
  /** @type {Heading[]} */
  const headings = [];
  const marked = new Marked({
    extensions: [blockFormula, inlineFormula],
    renderer: {
      heading({ depth, tokens }) {
        const text = plainText(tokens);
        const id = slugger.slug(text);
        headings.push({ depth, id, text });
        return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
      link(link) {
        const href = addressOnSite(link.href);
        if (href !== undefined) return Renderer.prototype.link.call(this, { ...link, href });
        const path = posix.join('docs', link.href.replace(/#.*/, ''));
        const file = `<code>${escaped(path)}</code>`;
        const label = plainText(link.tokens);
        const namesFile = `/${path}`.endsWith(`/${label}`);
        return namesFile ? file : `${this.parser.parseInline(link.tokens)} (${file})`;
      },
      text(token) {
        const html = Renderer.prototype.text.call(this, token);
        // A token with parts is HTML already, and each part has been here.
        if ('tokens' in token && token.tokens) return html;
        return html.replace(numberPattern, '<span class="number">$&</span>');
      },
      code(code) {
        if (code.lang === 'math') return displayed(code.text);
        return scroller('listing', Renderer.prototype.code.call(this, code));
      },
      table(table) {
        return scroller('table', Renderer.prototype.table.call(this, table));
      },
      tablecell(cell) {
        // Screen readers would announce an empty corner as a heading.
        const header = cell.header && cell.text !== '';
        const html = Renderer.prototype.tablecell.call(this, { ...cell, header });
        const isLong = plainText(cell.tokens).length > longestShortCell;
        return isLong ? html.replace(/^<td/, '<td class="sentences"') : html;
      },
    },
  });
  return { html: marked.parse(markdown, { async: false }), headings };
}
