import type { ReactiveElement } from 'lit';
import { Lane } from './lane.ts';
import { Query } from './query.ts';
import type { Jobs } from './solver-worker.ts';
import { startWorker } from './start-worker.ts';

/** One calculator's workers. Each starts on first use; slow work never holds up a slider. */
export function createLanes() {
  return {
    means: new Lane(startWorker, 3000),
    headline: new Lane(startWorker, 15_000),
    view: new Lane(startWorker, 15_000),
    staffing: new Lane(startWorker, 15_000),
  };
}

export type Lanes = ReturnType<typeof createLanes>;

type Yielded<Result> = Result extends Generator<infer Value> ? Value : Result;

/** A query whose input and answer have the types of one of the solver worker's jobs. */
export function solverQuery<Name extends keyof Jobs>(host: ReactiveElement, job: Name) {
  return new Query<Parameters<Jobs[Name]>[1], Yielded<ReturnType<Jobs[Name]>>>(host, job);
}
