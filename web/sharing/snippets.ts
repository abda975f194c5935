import { writeLink } from '../state/link.ts';
import { attributeName, writeParameters } from '../state/parameters.ts';
import { hasPresetPins } from '../state/presets.ts';
import type { State } from '../state/state.ts';

const escapeHtml = (text: string) =>
  text.replace(/[&"<>]/g, (character) =>
    character === '&' ? '&amp;' : `&#${character.charCodeAt(0)};`,
  );

/** `page` is the address of the calculator's page. */
export function linkTo(page: string, state: State): string {
  const fragment = writeLink(state);
  return fragment ? `${page}#${fragment}` : page;
}

/** For hosts that ignore the frame's own report, at a width of 600 px. */
function likelyHeight(state: State): number {
  const { hide, edit, pins, view } = state;
  const pinRows = hasPresetPins(state) || pins.length === 0 ? 0 : pins.length + 2;
  const heights = {
    header: 90,
    answer: 290 + 32 * pinRows,
    tabs: 50,
    options: 110,
    view: view === 'day' ? 640 : 500 + 12 * pins.length,
    inputs: 120 + 50 * edit.length,
  };
  const shown = Object.entries(heights).filter(([part]) => !(hide as string[]).includes(part));
  return shown.reduce((sum, [, height]) => sum + height, 60);
}

export function iframeSnippet(page: string, state: State): string {
  const sandbox = 'allow-scripts allow-downloads allow-popups allow-popups-to-escape-sandbox';
  return (
    `<iframe src="${escapeHtml(linkTo(page, state))}" title="Milkrun calculator" width="100%" ` +
    `height="${likelyHeight(state)}" style="border: 0" sandbox="${sandbox}" allow="clipboard-write"></iframe>`
  );
}

export function elementSnippet(page: string, state: State): string {
  const script = page.replace(/(\/[^/]*\.html?|\/)?$/, '/milkrun.js');
  const attributes = writeParameters(state).map(
    ([name, text]) => ` ${attributeName(name)}="${escapeHtml(text)}"`,
  );
  return `<script src="${escapeHtml(script)}"></script>\n<milkrun-calculator${attributes.join('')}></milkrun-calculator>`;
}
