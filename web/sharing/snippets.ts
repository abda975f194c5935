import { total } from '#text/sequences.ts';
import { writeLink } from '../state/link.ts';
import { attributeName, writeParameters, type Entries } from '../state/parameters.ts';
import { hasPresetPins, presets } from '../state/presets.ts';
import { shows } from '../state/shown-parts.ts';
import { parts, type Part, type State } from '../state/state.ts';
import { freeText } from '../state/syntax.ts';
import { panels, shownMeans } from '../views/curves/shown.ts';

const escapeHtml = (text: string) =>
  text.replace(/[&"<>]/g, (character) =>
    character === '&' ? '&amp;' : `&#${character.charCodeAt(0)};`,
  );

/** `page` is the address of the calculator's page. */
export function linkTo(page: string, state: State): string {
  const fragment = writeLink(state);
  return fragment ? `${page}#${fragment}` : page;
}

/** A slide of 1,050 × 700 holds this under a title. */
const slideHeight = 500;

/** For hosts that ignore the frame's own report, at a width of 600 px. */
function likelyHeight(state: State): number {
  const { edit, pins, view, question } = state;
  const pinRows = hasPresetPins(state) || pins.length === 0 ? 0 : pins.length + 2;
  const charts = view === 'curves' ? panels(state).length * shownMeans(state).length : 1;
  const heights: Record<Part, number> = {
    header: 90,
    intro: 80,
    answer: 310 + 32 * pinRows,
    tabs: 50,
    caption: view === 'curves' && presets[state.preset]?.caption ? 70 : 0,
    options: 110,
    view: view === 'day' ? 640 : 130 + 370 * charts + 12 * pins.length,
    inputs: 120 + 50 * edit.length,
  };
  const questionHeight = question ? 40 + 24 * Math.ceil(question.length / 65) : 0;
  return total([
    60,
    questionHeight,
    ...parts.map((part) => (shows(part, state) ? heights[part] : 0)),
  ]);
}

/** Quarto's `embed-resources` leaves a tag with this alone, instead of inlining its source. */
const external = 'data-external="1"';
const sandbox =
  'allow-scripts allow-downloads allow-modals allow-popups allow-popups-to-escape-sandbox';

export function iframeSnippet(page: string, state: State): string {
  const height = state.layout === 'slide' ? slideHeight : likelyHeight(state);
  return (
    `<iframe src="${escapeHtml(linkTo(page, state))}" title="Milkrun calculator" width="100%" ` +
    `height="${height}" style="border: 0" sandbox="${sandbox}" allow="clipboard-write" ${external}></iframe>`
  );
}

/** Only a link needs the question's punctuation encoded, and a lecturer will want to edit it. */
const readable = (text: string) =>
  text.replace(/~(2[1-9A-F]|3[A-F])/g, (code) => freeText.parse(code));

export const attributesOf = (state: State): Entries =>
  writeParameters(state).map(([name, text]) => [
    attributeName(name),
    name === 'question' && !text.startsWith('packed') ? readable(text) : text,
  ]);

export function elementSnippet(page: string, state: State): string {
  const script = page.replace(/(\/[^/]*\.html?|\/)?$/, '/milkrun.js');
  const attributes = attributesOf(state).map(([name, text]) => ` ${name}="${escapeHtml(text)}"`);
  // Or reveal.js would take a finger on a slider for a swipe.
  if (state.layout === 'slide') attributes.push(' data-prevent-swipe');
  return `<script src="${escapeHtml(script)}" ${external}></script>\n<milkrun-calculator${attributes.join('')}></milkrun-calculator>`;
}
