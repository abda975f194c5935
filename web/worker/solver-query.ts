import type { ReactiveElement } from 'lit';
import type { jobs } from './jobs/index.ts';
import { Query } from './query.ts';

type Jobs = typeof jobs;
type Yielded<Result> = Result extends Generator<infer Value> ? Value : Result;

/** A query whose input and answer have the types of one of the solver worker's jobs. */
export function solverQuery<Name extends keyof Jobs>(host: ReactiveElement, job: Name) {
  return new Query<Parameters<Jobs[Name]>[1], Yielded<ReturnType<Jobs[Name]>>>(host, job);
}
