import type { ReactiveElement } from 'lit';
import { Lane } from './lane.ts';
import type { MeanJobs } from './means-worker.ts';
import { Query } from './query.ts';
import type { SolverJobs } from './solver-worker.ts';
import { meansSolver, startWorker, wholeSolver } from './start-worker.ts';

type Jobs = MeanJobs & SolverJobs;

/**
 * One calculator's workers. Each starts on first use. `means` takes the jobs of the means worker and
 * no others, so slow work never holds up a slider. The `crew` shares the many searches of Staffing,
 * with a worker for each core up to four.
 */
export function createLanes() {
  const whole = () => new Lane(() => startWorker(wholeSolver), 15_000);
  const headline = whole();
  const cores = Math.min(Math.max(navigator.hardwareConcurrency || 2, 2), 4);
  return {
    means: new Lane(() => startWorker(meansSolver), 3000),
    headline,
    view: whole(),
    crew: [headline, ...Array.from({ length: cores - 1 }, whole)],
  };
}

export type Lanes = ReturnType<typeof createLanes>;

type Yielded<Result> = Result extends Generator<infer Value> ? Value : Result;

/** A query whose input and answer have the types of one of the workers' jobs. */
export function solverQuery<Name extends keyof Jobs>(host: ReactiveElement, job: Name) {
  return new Query<Parameters<Jobs[Name]>[1], Yielded<ReturnType<Jobs[Name]>>>(host, job);
}
