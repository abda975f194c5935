import { loadSolver } from '#solver/load-solver.ts';
import { jobs } from './jobs/index.ts';
import { serveJobs } from './serve-jobs.ts';

const loading = loadSolver();

serveJobs(async ({ job, input }) => jobs[job as keyof typeof jobs](await loading, input as never));
