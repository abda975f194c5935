import type { ReactiveElement } from 'lit';
import { Lane } from './lane.ts';
import type { MeanJobs } from './means-worker.ts';
import { Query } from './query.ts';
import type { SolverJobs } from './solver-worker.ts';
import { meansSolver, startWorker, wholeSolver } from './start-worker.ts';

type Jobs = MeanJobs & SolverJobs;

/**
 * One calculator's workers. Each starts on first use. `means` takes the jobs of the means worker and
 * no others, so slow work never holds up a slider.
 */
export function createLanes() {
  return {
    means: new Lane(() => startWorker(meansSolver), 3000),
    headline: new Lane(() => startWorker(wholeSolver), 15_000),
    view: new Lane(() => startWorker(wholeSolver), 15_000),
    staffing: new Lane(() => startWorker(wholeSolver), 15_000),
  };
}

export type Lanes = ReturnType<typeof createLanes>;

type Yielded<Result> = Result extends Generator<infer Value> ? Value : Result;

/** A query whose input and answer have the types of one of the workers' jobs. */
export function solverQuery<Name extends keyof Jobs>(host: ReactiveElement, job: Name) {
  return new Query<Parameters<Jobs[Name]>[1], Yielded<ReturnType<Jobs[Name]>>>(host, job);
}
