import { total } from '#text/sequences.ts';
import { flattened } from '../state/flat-state.ts';
import { attributeName, writeParameters, type Entries } from '../state/parameters.ts';
import { hasPresetPins } from '../state/presets.ts';
import { shows } from '../state/shown-parts.ts';
import { judgeOf } from '../state/staffing-case.ts';
import { parts, type Part, type State } from '../state/state.ts';
import { freeText } from '../state/syntax.ts';
import { examples } from '../words/examples.ts';
import { termsOf } from '../words/terms.ts';
import { linkTo } from './link-to.ts';

const escapeHtml = (text: string) =>
  text.replace(/[&"<>]/g, (character) =>
    character === '&' ? '&amp;' : `&#${character.charCodeAt(0)};`,
  );

/** A slide of 1,050 × 700 holds this under a title. */
const slideHeight = 500;

function viewHeight(state: State): number {
  const { view, chart, pins } = state;
  if (view === 'staffing') return (judgeOf(state) === 'day' ? 1130 : 520) + 50 * pins.length;
  if (view === 'why' && chart.why === 'formula') return 850;
  return view === 'method' ? 1400 : view === 'percentiles' ? 640 : 520;
}

/** For hosts that ignore the frame's own report, at a width of 600 px. An exercise needs room for what it reveals. */
function likelyHeight(shared: State): number {
  const { edit, question, expected } = shared.embed;
  const state =
    expected === null ? shared : { ...shared, attempt: { answer: 0, question, expected } };
  const { pins, view } = state;
  const pinRows = hasPresetPins(state) || pins.length === 0 ? 0 : pins.length + 2;
  const hasCaption = view === 'curves' && examples(termsOf(state))[state.preset].caption;
  const heights: Record<Part, number> = {
    header: 50,
    intro: 20,
    answer: 170 + 32 * pinRows,
    tabs: 50,
    caption: hasCaption ? 70 : 0,
    options: 100,
    view: viewHeight(state),
    inputs: 110 + 40 * edit.length + (edit.includes('pins') ? 36 * pins.length : 0),
  };
  const questionHeight = question ? 40 + 24 * Math.ceil(question.length / 65) : 0;
  return total([
    60,
    questionHeight,
    expected === null ? 0 : 70,
    ...parts.map((part) => (shows(part, state) ? heights[part] : 0)),
  ]);
}

/** Quarto's `embed-resources` leaves a tag with this alone, instead of inlining its source. */
const external = 'data-external="1"';
const sandbox =
  'allow-scripts allow-downloads allow-modals allow-popups allow-popups-to-escape-sandbox';

export function iframeSnippet(page: string, state: State): string {
  const height = state.embed.layout === 'slide' ? slideHeight : likelyHeight(state);
  // A sandboxed frame cannot load a script from the disk.
  const guard = page.startsWith('file:') ? '' : ` sandbox="${sandbox}"`;
  return (
    `<iframe src="${escapeHtml(linkTo(page, state))}" title="Milkrun calculator" width="100%" ` +
    `height="${height}" style="border: 0"${guard} allow="clipboard-write" ${external}></iframe>`
  );
}

/** Only a link needs the punctuation of a question or a unit encoded, and a lecturer will want to edit it. */
const readable = (text: string) =>
  text.replace(/~(2[1-9A-F]|3[A-F])/g, (code) => freeText.parse(code));

export const attributesOf = (state: State): Entries =>
  writeParameters(flattened(state)).map(([name, text]) => [
    attributeName(name),
    ['question', 'answerUnit'].includes(name) && !text.startsWith('packed') ? readable(text) : text,
  ]);

/** It shows only while the script is missing, since the element takes its place. */
const withoutScript = 'The Milkrun calculator has not loaded. Reload the page to try again.';

export function elementSnippet(page: string, state: State): string {
  const script = page.replace(/(\/[^/]*\.html?|\/)?$/, '/milkrun.js');
  const attributes = attributesOf(state).map(([name, text]) => ` ${name}="${escapeHtml(text)}"`);
  // Or reveal.js would take a finger on a slider for a swipe.
  if (state.embed.layout === 'slide') attributes.push(' data-prevent-swipe');
  return `<script src="${escapeHtml(script)}" ${external}></script>\n<milkrun-calculator${attributes.join('')}>${withoutScript}</milkrun-calculator>`;
}
