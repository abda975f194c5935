import { loadSolver } from '#solver/load-solver.ts';
import type { Solver } from '#solver/solver.ts';
import { curves, eachCurves } from './jobs/curves.ts';
import { dayPlan } from './jobs/day/day-plan.ts';
import { dayDetails, roughDay } from './jobs/day/details.ts';
import { report } from './jobs/day/report.ts';
import { dayStaffing } from './jobs/day/staffing.ts';
import { gridErrors } from './jobs/grid-errors.ts';
import { spread, traces } from './jobs/loop.ts';
import { describe, overview, results } from './jobs/overview.ts';
import { headlinePercentiles, percentiles, shareOnTime } from './jobs/percentiles.ts';
import { plan } from './jobs/plan.ts';
import { simulatedPoints } from './jobs/simulated-points.ts';
import { serveJobs, showLife } from './protocol.ts';

/** What the page can ask of the solver: functions of (solver, plain input). */
const jobs = {
  describe,
  overview,
  results,
  headlinePercentiles,
  curves,
  eachCurves,
  percentiles,
  shareOnTime,
  plan,
  roughDay,
  dayDetails,
  dayStaffing,
  dayPlan,
  report,
  simulatedPoints,
  traces,
  spread,
  gridErrors,
};

export type Jobs = typeof jobs;

type Method = (scenario: unknown, options?: object) => unknown;

/** A lane takes a long silence for a crash, so every call, and all progress in it, shows life. */
function withSignsOfLife(solver: Solver): Solver {
  const methods = Object.entries(solver as unknown as Record<string, Method>).map(
    ([name, method]): [string, Method] => [
      name,
      (scenario, options) => {
        showLife();
        return method(scenario, { ...options, onProgress: showLife });
      },
    ],
  );
  return Object.fromEntries(methods) as unknown as Solver;
}

serveJobs(loadSolver().then(withSignsOfLife), (solver, { job, input }) =>
  jobs[job as keyof Jobs](solver, input as never),
);
