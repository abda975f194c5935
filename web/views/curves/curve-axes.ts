import type { Means } from '#solver/results.ts';
import type { SweepParameter } from '#solver/scenario.ts';
import type { TimeUnit } from '#text/durations.ts';
import { formatChange } from '#text/numbers.ts';
import { roundUp } from '#text/round-numbers.ts';
import { numberAxis, shareAxis, timeAxis, type Axis } from '../../charts/axes.ts';
import { scenarioParameters } from '../../state/scenario-parameters.ts';
import type { Input, Scale, State } from '../../state/state.ts';
import { meanTerms } from '../../ui/terms.ts';

/** The input behind each sweep parameter. */
export const sweptInput = {
  load: 'load',
  ordersPerHour: 'ordersPerHour',
  pickers: 'pickers',
  routeTime: 'routeTime',
  'pickTime.mean': 'pickTime',
  'orderSize.mean': 'orderSize',
} as const satisfies Record<SweepParameter, Input>;

export const isTime = (x: SweepParameter) => x === 'routeTime' || x === 'pickTime.mean';

export function xAxis(x: SweepParameter, domain: [number, number], unit: TimeUnit): Axis {
  const { label } = scenarioParameters[sweptInput[x]];
  if (x === 'load') return shareAxis(label, domain);
  if (isTime(x)) return timeAxis(label, domain, unit);
  return { ...numberAxis(label, domain), isWhole: x === 'pickers' };
}

const sorted = (values: (number | null)[]) =>
  values.filter((value) => value !== null).sort((a, b) => a - b);

/**
 * Curves blow up near a load of 1. The axis ends at about twice today's values, so that the
 * operating point stays readable, and lower if no curve gets that far.
 */
function highest(curves: (number | null)[][], today: number[]): number {
  const rising = curves.map(sorted).filter((values) => values.length > 0);
  const at = (part: number) =>
    rising.map((values) => values[Math.floor(part * (values.length - 1))] ?? 0);
  const focus = today.length > 0 ? [...today, ...at(0.5)] : at(0.8);
  return Math.min(1.9 * Math.max(0, ...focus), 1.15 * Math.max(0, ...at(1), ...today));
}

function percentDomain(curves: (number | null)[][], today: number[]): [number, number] {
  const all = sorted(curves.flat());
  const typical = Math.max(all[Math.floor(0.95 * all.length)] ?? 0, ...today, 0);
  const top = 1.05 * Math.min(all.at(-1) ?? 0, 3 * typical);
  const bottom = -1.05 * Math.min(all[0] ?? 0, ...today);
  const least = Math.max(top, bottom, 1e-4) / 10;
  return [-roundUp(Math.max(bottom, least)), roundUp(Math.max(top, least))];
}

export function yAxis(
  mean: keyof Means,
  scale: Scale,
  { unit, yMax }: State,
  values: { curves: (number | null)[][]; today: number[]; baseline: string },
): Axis {
  const { curves, today, baseline } = values;
  if (scale === 'percent') {
    const label = `${meanTerms[mean].label}, against ${baseline}`;
    return {
      ...shareAxis(label, percentDomain(curves, today)),
      format: (share) => formatChange(share),
    };
  }
  const label = `${scale === 'scaled' ? '(1 − ρ) × ' : ''}${meanTerms[mean].axis}`;
  const top = yMax ?? highest(curves, today);
  const isCount = mean === 'itemsWaiting';
  const axis = isCount ? numberAxis(label, [0, top]) : timeAxis(label, [0, top], unit);
  const size = axis.tickUnit?.size ?? 1;
  return { ...axis, domain: [0, yMax ?? size * roundUp(top / size)] };
}
