// The worker of the first chart. Its jobs need only the small module of the means.
import { loadMeanSolver } from '#solver/load-means.ts';
import { curves, eachCurves } from './jobs/curves.ts';
import { describe, overview, results } from './jobs/overview.ts';
import { serveSolverJobs } from './solver-jobs.ts';

const jobs = { describe, overview, results, curves, eachCurves };

export type MeanJobs = typeof jobs;

serveSolverJobs(loadMeanSolver(), jobs);
