import { serveJobs, showLife } from './protocol.ts';

type Method = (scenario: unknown, options?: object) => unknown;

/** A lane takes a long silence for a crash, so every call, and all progress in it, shows life. */
export function withSignsOfLife<Solver>(solver: Solver, show = showLife): Solver {
  const methods = Object.entries(solver as Record<string, Method>).map(
    ([name, method]): [string, Method] => [
      name,
      (scenario, options) => {
        show();
        return method(scenario, { ...options, onProgress: show });
      },
    ],
  );
  return Object.fromEntries(methods) as Solver;
}

/** Makes this worker answer `jobs`, which are functions of a solver and a plain input. */
export function serveSolverJobs<Solver>(
  loading: Promise<Solver>,
  jobs: Record<string, (solver: Solver, input: never) => unknown>,
): void {
  serveJobs(loading.then(withSignsOfLife), (solver, { job, input }) => {
    const run = jobs[job];
    if (!run) throw new Error('This worker has no such job.');
    return run(solver, input as never);
  });
}
