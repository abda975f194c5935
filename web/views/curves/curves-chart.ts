import type { Means, Result } from '#solver/results.ts';
import { policies, type Policy } from '#solver/scenario.ts';
import type { Chart, LegendEntry } from '../../charts/chart.ts';
import { lineChart, type Series } from '../../charts/line-chart.ts';
import { policyDash, scenarioLook } from '../../charts/looks.ts';
import { scenarioNames } from '../../state/scenarios.ts';
import type { Scale, State } from '../../state/state.ts';
import { meanTerms, policyTerms } from '../../text/terms.ts';
import type { Curve, Curves, CurvesInput } from '../../worker/jobs/curves.ts';
import { xAxis, yAxis } from './curve-axes.ts';

export const shownPolicies = ({ policy }: State): readonly Policy[] =>
  policy === 'both' ? policies : [policy];

export const shownMeans = ({ y }: State): (keyof Means)[] =>
  y === 'both' ? ['sojourn', 'delivery'] : [y];

/** A percentage needs something to compare with. */
export const shownScale = ({ scale, pins }: State): Scale =>
  scale === 'percent' && pins.length === 0 ? 'plain' : scale;

/** A mean as it is drawn. `baseline` is the first scenario's result at the same x. */
function scaled(
  state: State,
  read: (result: Result) => number,
  result: Result | null | undefined,
  baseline: Result | null | undefined,
): number | null {
  if (!result) return null;
  const scale = shownScale(state);
  if (scale !== 'percent') return read(result) * (scale === 'scaled' ? 1 - result.load : 1);
  return baseline && read(baseline) > 0 ? read(result) / read(baseline) - 1 : null;
}

function legendOf(state: State, scenarios: LegendEntry[]): LegendEntry[] {
  const colour = scenarios.length > 1 ? 'muted' : 'accent';
  const policyEntries = shownPolicies(state).map((policy) => ({
    label: policyTerms[policy].label,
    look: { colour, dash: policyDash[policy] } as const,
  }));
  return scenarios.length > 1 ? [...scenarios, ...policyEntries] : policyEntries;
}

export function curvesChart(
  state: State,
  mean: keyof Means,
  { input, value }: { input: CurvesInput; value: Curves },
): Chart {
  const names = scenarioNames(state);
  const drawn = value.curves.flatMap((curve, i) => {
    const look = scenarioLook(i, value.curves.length);
    return typeof curve === 'string' ? [] : [{ curve, label: names[i] ?? '', look }];
  });
  const first = drawn[0]?.curve;
  // A percentage compares like with like, which today's points are only at the same x.
  const baselineToday = ({ today }: Curve) =>
    first?.today.x === today.x ? first.today.result : null;

  const series: Series[] = [];
  const markers = [];
  for (const { curve, label, look } of drawn) {
    for (const policy of shownPolicies(state)) {
      const read = (result: Result) => result[policy][mean];
      const policyLabel = policyTerms[policy].label;
      series.push({
        label: drawn.length > 1 ? `${label} · ${policyLabel}` : policyLabel,
        look: { ...look, dash: policyDash[policy] },
        ys: curve.results.map((result, i) => scaled(state, read, result, first?.results[i])),
      });
      const y = scaled(state, read, curve.today.result, baselineToday(curve));
      const isHollow = policy === 'gated';
      if (y !== null) markers.push({ x: curve.today.x, y, look: { ...look, isHollow } });
    }
  }

  const x = xAxis(input.x, value.domain, state.unit);
  const y = yAxis(mean, shownScale(state), state, {
    curves: series.map(({ ys }) => ys),
    today: markers.map((marker) => marker.y),
    baseline: drawn[0]?.label ?? '',
  });
  const present = value.curves.at(-1);
  return lineChart({
    title: `${meanTerms[mean].axis} against ${x.label.toLowerCase()}`,
    x,
    y,
    xs: value.values,
    series,
    markers,
    legend: legendOf(state, drawn),
    rules: typeof present === 'object' ? [{ x: present.today.x, label: 'Today' }] : [],
  });
}
