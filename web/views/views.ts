import { literal, type StaticValue } from 'lit/static-html.js';
import type { View } from '../state/state.ts';
import './curves/curves-view.ts';
import './loop/loop-view.ts';
import './method/method-view.ts';
import './percentiles/percentiles-view.ts';
import './plan/plan-view.ts';
import './spread/spread-view.ts';

/** The tabs, in order. */
export const viewTable: Record<View, { label: string; tag: StaticValue }> = {
  curves: { label: 'Curves', tag: literal`milkrun-curves` },
  percentiles: { label: 'Percentiles', tag: literal`milkrun-percentiles` },
  plan: { label: 'Plan', tag: literal`milkrun-plan` },
  loop: { label: 'The loop', tag: literal`milkrun-loop` },
  spread: { label: 'Waiting lines', tag: literal`milkrun-spread` },
  method: { label: 'Method', tag: literal`milkrun-method` },
};
