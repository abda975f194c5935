import type { Means } from '#solver/results.ts';
import type { SweepParameter } from '#solver/scenario.ts';
import { formatChange } from '#text/numbers.ts';
import { roundUp } from '#text/round-numbers.ts';
import { numberAxis, shareAxis, timeAxis, type Axis } from '../../charts/axes.ts';
import type { Input, State } from '../../state/state.ts';
import { termsOf, withSymbol } from '../../words/terms.ts';
import { comparedAt, shownScale } from './shown.ts';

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

export function xAxis(state: State, domain: [number, number]): Axis {
  const { x } = state.chart;
  const label = withSymbol(termsOf(state).inputs[sweptInput[x]]);
  if (x === 'load') return shareAxis(label, domain);
  if (isTime(x)) return timeAxis(label, domain, state.wording.unit);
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
  const typical = Math.max(all[Math.floor(0.85 * all.length)] ?? 0, ...today, 0);
  const top = 1.05 * Math.min(all.at(-1) ?? 0, 3 * typical);
  const bottom = -1.05 * Math.min(all[0] ?? 0, ...today);
  const least = Math.max(top, bottom, 1e-4) / 10;
  // No time can fall by more than all of it.
  return [-Math.min(roundUp(Math.max(bottom, least)), 1), roundUp(Math.max(top, least))];
}

export function yAxis(
  mean: keyof Means,
  state: State,
  values: { curves: (number | null)[][]; today: number[]; baseline: string },
): Axis {
  const { curves, today, baseline } = values;
  const [scale, terms] = [shownScale(state), termsOf(state)];
  const [{ unit }, { yMax }] = [state.wording, state.chart];
  if (scale === 'percent') {
    const equal = terms.inputs[sweptInput[comparedAt(state)]].label.toLowerCase();
    const derivation = `against ${baseline} at equal ${equal}`;
    return {
      ...shareAxis(`${terms.means[mean].label}, ${derivation}`, percentDomain(curves, today)),
      derivation,
      format: (share) => formatChange(share),
    };
  }
  const derivation = scale === 'scaled' ? `× (${terms.walkingShare})` : undefined;
  const label = [terms.means[mean].axis, derivation].filter(Boolean).join(' ');
  const top = yMax ?? highest(curves, today);
  const isCount = mean === 'itemsWaiting';
  const axis = isCount ? numberAxis(label, [0, top]) : timeAxis(label, [0, top], unit);
  const size = axis.tickUnit?.size ?? 1;
  return { ...axis, derivation, domain: [0, yMax ?? size * roundUp(top / size)] };
}
