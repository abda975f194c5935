import type { Means } from '#solver/results.ts';
import type { Policy } from '#solver/scenario.ts';
import { nearestIndex } from '#text/round-numbers.ts';
import { shorten, uncapitalise } from '#text/words.ts';
import type { Axis } from '../../charts/axes.ts';
import type { Chart, LegendEntry } from '../../charts/chart.ts';
import { lineChart } from '../../charts/line-chart.ts';
import { policyLook, scenarioLook } from '../../charts/looks.ts';
import { scenarioNames } from '../../state/pins.ts';
import { shows } from '../../state/shown-parts.ts';
import type { State } from '../../state/state.ts';
import { termsOf } from '../../words/terms.ts';
import type { Curves } from '../../worker/jobs/curves.ts';
import { isRefused } from '../../worker/protocol.ts';
import type { SimulatedPoints } from '../../worker/jobs/simulated-points.ts';
import { inputAxis, yAxis } from './curve-axes.ts';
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
import { isCrowded, isMeasure, panels, shownPolicies, shownScale } from './shown.ts';

/** In characters, on the chart. The readout and the exports have all of a scenario's name. */
const longestName = 34;

/** A crossover's mark ends this share of the axis above the curves, and leaves the rest to names. */
const crossoverReach = 0.15;

/** For what is not named on the chart. */
const legends = {
  others: { label: 'The other policy', look: otherPolicyLook },
  limits: { label: 'Limits', look: { colour: 'muted', kind: 'guide', dash: guideDash } },
  checks: { label: 'Simulated, 95 % interval', look: { colour: 'ink', kind: 'dots' } },
} satisfies Record<string, LegendEntry>;

function tracksOf(state: State, mean: keyof Means, { curves }: Curves): Track[] {
  const [names, scale] = [scenarioNames(state), shownScale(state)];
  const hasPins = curves.length > 1;
  const sharesPanel = panels(state).some((panel) => panel.length > 1);
  const namesOnce = sharesPanel && isCrowded(state);
  return curves.flatMap((curve, i) => {
    if (isRefused(curve)) return [];
    const scenario = names[i] ?? '';
    return shownPolicies(state).map((policy): Track => {
      const { label } = termsOf(state).policies[policy];
      const look = policyLook(policy, scenarioLook(state.pins[i], hasPins));
      const track = { curve, policy, mean, scale, look };
      if (!hasPins) return { ...track, label, name: label };
      // A name that must wrap does so before the policy.
      const ending = sharesPanel && !namesOnce ? ` · ${label.replaceAll(' ', '\u00a0')}` : '';
      const name = namesOnce && policy === 'gated' ? '' : shorten(scenario, longestName) + ending;
      return { ...track, label: `${scenario} · ${label}`, name };
    });
  });
}

/** Like a caption, these labels give an exercise's answer away. */
function crossoverRules(state: State, mean: keyof Means, curves: Curves, axis: Axis) {
  if (!isMeasure(mean) || !state.chart.showsBoth || !shows('caption', state)) return [];
  const whose = state.pins.length > 0 ? ` (${shorten(scenarioNames(state).at(-1) ?? '', 25)})` : '';
  return (curves.crossovers?.[mean] ?? []).map(({ load, ordersPerHour, betterAbove }) => {
    const x = state.chart.x === 'load' ? load : ordersPerHour;
    const label = `${termsOf(state).policies[betterAbove].label} wins from ${axis.format(x)}${whose}`;
    return { x, label, betterAbove, isMinor: true };
  });
}

/** The panels for one mean. They share their axes. */
export function curvesCharts(
  state: State,
  mean: keyof Means,
  curves: Curves,
  simulated?: SimulatedPoints,
): Chart[] {
  const terms = termsOf(state);
  const tracks = tracksOf(state, mean, curves);
  const present = curves.curves.at(-1);
  const x = inputAxis(state.chart.x, state, curves.domain);
  const y = yAxis(mean, state, {
    curves: tracks.map((track) => exactSeries(track).ys),
    today: tracks.flatMap(todayMarker).map((marker) => marker.y),
    baseline:
      scenarioNames(state)[curves.curves.findIndex((curve) => curve === tracks[0]?.curve)] ?? '',
  });
  const presentYs = tracks
    .filter(({ curve }) => curve === present)
    .map((track) => exactSeries(track).ys);
  const crossovers = crossoverRules(state, mean, curves, x).map((rule) => {
    const height = presentYs[0]?.[nearestIndex(curves.values, rule.x)] ?? Infinity;
    return { ...rule, upTo: height + crossoverReach * (y.domain[1] - y.domain[0]) };
  });

  // In a crowded panel each scenario is named once, and the dash tells the policy.
  const dashOf = (policy: Policy): LegendEntry => ({
    label: terms.policies[policy].label,
    look: { colour: 'ink', dash: policyLook(policy).dash },
  });

  function panelOf(policies: readonly Policy[], heading: string): Chart {
    const own = tracks.filter(({ policy }) => policies.includes(policy));
    const isPresent = ({ curve }: Track) => curve === present;
    const isOther = (track: Track) => !own.includes(track) && track.scale !== 'percent';
    const extras = {
      others: tracks.filter(isPresent).filter(isOther).map(otherPolicySeries),
      limits: own.flatMap(asymptoteSeries),
      checks: own
        .filter(isPresent)
        .flatMap((track) => (simulated ? simulatedSeries(track, curves.values, simulated) : [])),
    };
    const markers = own.flatMap(todayMarker);
    const todayRule = (at: number) => {
      const heights = markers.filter((marker) => marker.x === at).map((marker) => marker.y);
      const upTo = heights.length > 0 ? Math.max(...heights) : undefined;
      return { x: at, label: `${x.label} ${x.format(at)}`, upTo };
    };
    return lineChart({
      title: `${terms.means[mean].axis} against ${uncapitalise(x.label)}${heading && `: ${heading}`}`,
      heading,
      x,
      y,
      xs: curves.values,
      series: [...own.map(exactSeries), ...Object.values(extras).flat()],
      markers,
      legend: [
        ...(policies.length > 1 && isCrowded(state) ? policies.map(dashOf) : []),
        ...(['others', 'limits', 'checks'] as const)
          .filter((kind) => extras[kind].length > 0)
          .map((kind) => legends[kind]),
      ],
      rules: [
        ...(present && !isRefused(present) ? [todayRule(present.today.x)] : []),
        ...crossovers.filter(({ betterAbove }) => policies.includes(betterAbove)),
      ],
    });
  }

  // With pins, a policy that has a panel to itself is named above it, and not on every curve.
  const headingOf = ([policy, other]: readonly Policy[]) =>
    policy && !other && state.pins.length > 0 ? terms.policies[policy].label : '';
  return panels(state).map((policies) => panelOf(policies, headingOf(policies)));
}
