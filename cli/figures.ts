// The result columns. None has a parameter's name, so that the output can be read again.
import type { Distribution, Explanation, Result } from '#solver/results.ts';
import { measures, policies, type Measure, type Policy } from '#solver/scenario.ts';
import { tidy } from '#text/numbers.ts';
import { partNames } from '../web/views/why/parts.ts';
import type { Options } from './options.ts';
import { section, type Figure, type Section } from './section.ts';
import { staffingSections } from './staffing.ts';

const meanNames = [...measures, 'itemWait', 'itemsWaiting'] as const;
const times = policies.flatMap((policy) => measures.map((measure) => [policy, measure] as const));

const means = section(
  (solver, { scenario }) => solver.solve(scenario),
  [
    ['result.load', ({ load }) => load],
    ['result.ordersPerHour', ({ ordersPerHour }) => ordersPerHour],
    ['meanLap', ({ meanLap }) => meanLap],
    ['ordersPerLap', ({ ordersPerLap }) => ordersPerLap],
    ...policies.flatMap((policy) =>
      meanNames.map((name): Figure<Result> => [`${policy}.${name}`, (all) => all[policy][name]]),
    ),
  ],
);

const parts = section(
  (solver, { scenario }) => solver.explain(scenario),
  times.flatMap(([policy, measure]) =>
    partNames.map((name): Figure<Explanation> => [
      `${policy}.${measure}.${name}`,
      (all) => all[policy].parts[measure][name],
    ]),
  ),
);

function percentilesOf(policy: Policy, measure: Measure, percents: number[]): Section {
  const levels = percents.map((percent) => tidy(percent / 100));
  return section(
    (solver, { scenario }) => solver.distribution(scenario, { policy, measure, levels }),
    [
      ...percents.map((percent, i): Figure<Distribution> => [
        `${policy}.${measure}.p${percent}`,
        ({ quantiles }) => quantiles[i],
      ]),
      [`${policy}.${measure}.cdfError`, ({ error }) => error],
    ],
  );
}

export function sectionsFor(asked: Pick<Options, 'parts' | 'percentiles' | 'staffing'>): Section[] {
  const timed = asked.percentiles.length > 0 ? times : [];
  return [
    means,
    ...(asked.parts ? [parts] : []),
    ...timed.map(([policy, measure]) => percentilesOf(policy, measure, asked.percentiles)),
    ...(asked.staffing ? staffingSections : []),
  ];
}

const allNames = new Set(
  sectionsFor({ parts: true, percentiles: [50], staffing: true }).flatMap(({ names }) => names),
);

/** Whether a run with any options could have written this column. */
export const isFigureName = (name: string): boolean =>
  allNames.has(name.replace(/\.p[\d.]+$/, '.p50'));
