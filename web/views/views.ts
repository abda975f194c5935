import { literal, type StaticValue } from 'lit/static-html.js';
import type { View } from '../state/state.ts';
import './curves/curves-view.ts';

/** The tabs, in order. */
export const viewTable: Partial<Record<View, { label: string; tag: StaticValue }>> = {
  curves: { label: 'Curves', tag: literal`milkrun-curves` },
};
