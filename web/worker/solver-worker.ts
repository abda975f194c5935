// The worker of all that takes longer than a mean.
import { loadSolver } from '#solver/load-solver.ts';
import { dayPlan } from './jobs/day/day-plan.ts';
import { dayDetails, roughDay } from './jobs/day/details.ts';
import { report } from './jobs/day/report.ts';
import { dayStaffing } from './jobs/day/staffing.ts';
import { gridErrors } from './jobs/grid-errors.ts';
import { spread, traces } from './jobs/loop.ts';
import { headlinePercentiles, percentiles, shareOnTime } from './jobs/percentiles.ts';
import { plan } from './jobs/plan.ts';
import { simulatedPoints } from './jobs/simulated-points.ts';
import { serveSolverJobs } from './solver-jobs.ts';

const jobs = {
  headlinePercentiles,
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

export type SolverJobs = typeof jobs;

serveSolverJobs(loadSolver(), jobs);
