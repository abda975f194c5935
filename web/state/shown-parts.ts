import { merged } from './changes.ts';
import { inputs, type Embed, type Part, type State } from './state.ts';

/** A slide has no room for these. */
const pageOnly: Part[] = ['header', 'intro', 'tabs', 'options'];

/** What an exercise may hide until its answer is checked. */
export const revealedParts: Part[] = ['answer', 'caption', 'view'];

export const isChecked = ({ attempt, embed }: State): boolean =>
  attempt?.question === embed.question && attempt.expected === embed.expected;

export const awaitsAnswer = (state: State): boolean =>
  state.embed.expected !== null && !isChecked(state);

export const hiddenParts = (state: State): Part[] =>
  state.embed.hide.filter((part) => !(isChecked(state) && revealedParts.includes(part)));

/** Whether `part` would show unless it is hidden itself. */
export function hasPlaceFor(part: Part, state: State): boolean {
  if (state.embed.layout === 'slide') return !pageOnly.includes(part);
  // The other views would give a hidden answer away.
  if (part === 'tabs') return shows('answer', state);
  return part !== 'intro' || shows('header', state);
}

export const shows = (part: Part, state: State): boolean =>
  hasPlaceFor(part, state) && !hiddenParts(state).includes(part);

export const locksInputs = ({ edit }: Embed): boolean => edit.length < inputs.length;

/** The map shares the tab of the curves, but has neither their axes nor pins. */
export const drawsCurves = ({ view, chart }: State): boolean => view === 'curves' && !chart.map;

/** The whole page, with nothing hidden or locked. */
export const inFull = (state: State): State =>
  merged(state, { embed: { layout: 'page', expected: null, hide: [], edit: [...inputs] } });
