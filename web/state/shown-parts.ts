import { inputs, type Part, type State } from './state.ts';

type Excerpt = Pick<State, 'layout' | 'hide'>;

/** A slide has no room for these. */
const pageOnly: Part[] = ['header', 'intro', 'tabs', 'options'];

/** Whether `part` would show unless it is hidden itself. */
export function hasPlaceFor(part: Part, { layout, hide }: Excerpt): boolean {
  if (layout === 'slide') return !pageOnly.includes(part);
  return part !== 'intro' || !hide.includes('header');
}

export const shows = (part: Part, excerpt: Excerpt): boolean =>
  hasPlaceFor(part, excerpt) && !excerpt.hide.includes(part);

/** The whole page, with nothing hidden or locked. */
export const inFull = (state: State): State => ({
  ...state,
  layout: 'page',
  hide: [],
  edit: [...inputs],
});
