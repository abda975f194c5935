import { curves } from './curves.ts';
import { gridErrors } from './grid-errors.ts';
import { describe, overview } from './overview.ts';
import { headlinePercentiles, percentiles, shareOnTime } from './percentiles.ts';
import { plan } from './plan.ts';
import { simulatedPoints } from './simulated-points.ts';
import { spread } from './spread.ts';
import { traces } from './traces.ts';

/** What the page can ask of the solver: functions of (solver, plain input). */
export const jobs = {
  describe,
  overview,
  headlinePercentiles,
  curves,
  percentiles,
  shareOnTime,
  plan,
  simulatedPoints,
  traces,
  spread,
  gridErrors,
};
