import { nothing } from 'lit';
import type { Change } from '../state/changes.ts';
import { shows } from '../state/shown-parts.ts';
import type { State, View } from '../state/state.ts';
import { segments, type Choices } from '../ui/controls.ts';

const pictures: Choices<View> = [
  ['loop', 'Follow an order'],
  ['spread', 'Waiting lines'],
];

/** The loop's two pictures share a tab. */
export const loopChoice = (state: State, change: Change) =>
  shows('tabs', state)
    ? segments('Picture', pictures, state.view, (view) => change({ view }))
    : nothing;
