import type { Means } from '#solver/results.ts';
import type { Policy } from '#solver/scenario.ts';
import type { Axis } from '../../charts/axes.ts';
import type { Chart, LegendEntry } from '../../charts/chart.ts';
import { lineChart } from '../../charts/line-chart.ts';
import { policyDash, scenarioLook } from '../../charts/looks.ts';
import { numbersOfPins } from '../../state/pins.ts';
import { scenarioNames } from '../../state/scenarios.ts';
import { shows } from '../../state/shown-parts.ts';
import type { State } from '../../state/state.ts';
import { meanTerms, policyTerms } from '../../ui/terms.ts';
import type { Curves } from '../../worker/jobs/curves.ts';
import type { SimulatedPoints } from '../../worker/jobs/simulated-points.ts';
import { xAxis, yAxis } from './curve-axes.ts';
import {
  asymptoteSeries,
  exactSeries,
  guideDash,
  otherPolicyLook,
  otherPolicySeries,
  simulatedSeries,
  todayMarker,
  type Track,
} from './curve-series.ts';
import { isMeasure, panels, shownPolicies, shownScale } from './shown.ts';

function legendOf(
  policies: readonly Policy[],
  scenarios: LegendEntry[],
  has: Record<'others' | 'limits' | 'checks', boolean>,
) {
  const colour = scenarios.length > 1 ? 'muted' : 'accent';
  const entries = scenarios.length > 1 ? [...scenarios] : [];
  for (const policy of policies) {
    entries.push({ label: policyTerms[policy].label, look: { colour, dash: policyDash[policy] } });
  }
  if (has.others) entries.push({ label: 'The other policy', look: otherPolicyLook });
  if (has.limits)
    entries.push({ label: 'Limits', look: { colour, kind: 'guide', dash: guideDash } });
  if (has.checks)
    entries.push({ label: 'Simulated, 95 % interval', look: { colour: 'ink', kind: 'dots' } });
  return entries;
}

function rulesOf(
  state: State,
  mean: keyof Means,
  { curves, crossovers }: Curves,
  axis: Axis,
  panel: readonly Policy[],
) {
  const present = curves.at(-1);
  if (typeof present !== 'object') return [];
  // Like a caption, a crossover's label gives an exercise's answer away.
  const isNoted = shownPolicies(state).length > 1 && shows('caption', state);
  const changes = isNoted && isMeasure(mean) ? (crossovers?.[mean] ?? []) : [];
  return [
    { x: present.today.x, label: `${axis.label} ${axis.format(present.today.x)}` },
    ...changes
      .filter(({ betterAbove }) => panel.includes(betterAbove))
      .map(({ load, ordersPerHour, betterAbove }) => {
        const x = state.x === 'load' ? load : ordersPerHour;
        const whose = curves.length > 1 ? ` (${scenarioNames(state).at(-1)?.slice(0, 25)})` : '';
        return {
          x,
          label: `${policyTerms[betterAbove].label} wins from ${axis.format(x)}${whose}`,
          isMinor: true,
        };
      }),
  ];
}

/** The panels for one mean. They share their axes. */
export function curvesCharts(
  state: State,
  mean: keyof Means,
  curves: Curves,
  simulated?: SimulatedPoints,
): Chart[] {
  const names = scenarioNames(state);
  const scale = shownScale(state);
  const drawn = curves.curves.flatMap((curve, i) => {
    const look = scenarioLook(i, numbersOfPins(state).slice(0, curves.curves.length - 1));
    return typeof curve === 'string' ? [] : [{ curve, label: names[i] ?? '', look }];
  });
  const tracks = drawn.flatMap(({ curve, label, look }) =>
    shownPolicies(state).map((policy): Track => {
      const name = `${drawn.length > 1 ? `${label} · ` : ''}${policyTerms[policy].label}`;
      return { curve, baseline: drawn[0]?.curve ?? curve, label: name, look, policy, mean, scale };
    }),
  );
  const x = xAxis(state.x, curves.domain, state.unit);
  const y = yAxis(mean, scale, state, {
    curves: tracks.map((track) => exactSeries(track).ys),
    today: tracks.flatMap(todayMarker).map((marker) => marker.y),
    baseline: drawn[0]?.label ?? '',
  });
  const isPresent = ({ curve }: Track) => curve === curves.curves.at(-1);
  return panels(state).map((panel, _, all) => {
    const own = tracks.filter(({ policy }) => panel.includes(policy));
    const limits = own.flatMap(asymptoteSeries);
    const others = tracks
      .filter((track) => isPresent(track) && !own.includes(track) && scale !== 'percent')
      .map(otherPolicySeries);
    const checks = simulated
      ? own.filter(isPresent).map((track) => simulatedSeries(track, curves.values, simulated))
      : [];
    const heading = all.length > 1 ? panel.map((policy) => policyTerms[policy].label).join() : '';
    return lineChart({
      title: `${meanTerms[mean].axis} against ${x.label.toLowerCase()}${heading && `: ${heading}`}`,
      heading,
      x,
      y,
      xs: curves.values,
      series: [...own.map(exactSeries), ...others, ...limits, ...checks],
      markers: own.flatMap(todayMarker),
      legend: legendOf(heading ? [] : panel, drawn, {
        others: others.length > 0,
        limits: limits.length > 0,
        checks: checks.length > 0,
      }),
      rules: rulesOf(state, mean, curves, x, panel),
    });
  });
}
