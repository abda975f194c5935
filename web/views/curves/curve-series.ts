import type { Means, Result } from '#solver/results.ts';
import type { Policy } from '#solver/scenario.ts';
import type { LegendEntry } from '../../charts/chart.ts';
import type { Series } from '../../charts/line-chart.ts';
import type { Scale } from '../../state/state.ts';
import type { Curve, Point } from '../../worker/jobs/curves.ts';
import type { SimulatedPoints } from '../../worker/jobs/simulated-points.ts';
import { isMeasure } from './shown.ts';

/** One mean of one scenario under one policy. */
export interface Track extends LegendEntry {
  /** What stands beside it on the chart. */
  name: string;
  curve: Curve;
  policy: Policy;
  mean: keyof Means;
  scale: Scale;
}

/** `value` as it is drawn at this point. */
function scaled({ scale, policy, mean }: Track, value: number | undefined, point: Point) {
  if (!point.result || value === undefined) return null;
  if (scale !== 'percent') return value * (scale === 'scaled' ? 1 - point.result.load : 1);
  const against = point.baseline?.[policy][mean];
  return against ? value / against - 1 : null;
}

const along = (track: Track, valueAt: (result: Result, index: number) => number | undefined) =>
  track.curve.points.map((point, i) =>
    scaled(track, point.result ? valueAt(point.result, i) : undefined, point),
  );

export function exactSeries(track: Track): Series {
  const { label, name, look, policy, mean } = track;
  return { label, name, look, ys: along(track, (result) => result[policy][mean]) };
}

export const otherPolicyLook = { colour: 'muted', kind: 'guide' } as const;

/** A thin copy of a track from the panel beside it, so that the two can be compared. */
export const otherPolicySeries = (track: Track): Series => ({
  ...exactSeries(track),
  look: otherPolicyLook,
});

export function todayMarker(track: Track) {
  const { curve, policy, mean, look } = track;
  const y = scaled(track, curve.today.result?.[policy][mean], curve.today);
  return y === null ? [] : [{ x: curve.today.x, y, look }];
}

export const guideDash = '1 3';

/** The light-traffic value up to half load, and the heavy-traffic asymptote from there on. */
export function asymptoteSeries(track: Track): Series[] {
  const { curve, label, policy, mean, scale } = track;
  if (!curve.limits || !isMeasure(mean)) return [];
  const [light, heavy] = [curve.limits.light[policy][mean], curve.limits.heavy[policy][mean]];
  const look = { colour: track.look.colour, kind: 'guide', dash: guideDash } as const;
  const level = (load: number) => (scale === 'scaled' ? light / (1 - load) : light);
  return [
    {
      label: `${label}, light traffic`,
      look,
      ys: along(track, ({ load }) => (load <= 0.5 ? level(load) : undefined)),
    },
    {
      label: `${label}, heavy traffic`,
      look,
      ys: along(track, ({ load }) => (load >= 0.5 ? heavy / (1 - load) : undefined)),
    },
  ];
}

export function simulatedSeries(track: Track, xs: number[], { runs }: SimulatedPoints): Series {
  const { label, policy, mean } = track;
  const estimates = xs.map(
    (x) => runs.find((run) => run.policy === policy && run.value === x)?.[mean],
  );
  const ys = along(track, (_, i) => estimates[i]?.mean);
  const tops = along(track, (_, i) => estimates[i] && estimates[i].mean + estimates[i].halfWidth);
  return {
    label: `${label}, simulated`,
    look: { colour: 'ink', kind: 'dots', isHollow: policy === 'gated' },
    ys,
    halfWidths: ys.map((y, i) => (y === null ? null : (tops[i] ?? y) - y)),
  };
}
