import { loadSolver } from '#solver/load-solver.ts';
import type { Scenario } from '#solver/scenario.ts';
import type { Solver } from '#solver/solver.ts';
import { jobs } from './jobs/index.ts';
import { send, serveJobs } from './serve-jobs.ts';

/** A job may make many slow calls in a row, and its lane takes a long silence for a crash. */
function withSignsOfLife(solver: Solver): Solver {
  const announced =
    <Options, Value>(method: (scenario: Scenario, options: Options) => Value) =>
    (scenario: Scenario, options: Options) => {
      send({ kind: 'alive' });
      return method(scenario, options);
    };
  return {
    ...solver,
    distribution: announced(solver.distribution),
    capacity: announced(solver.capacity),
  };
}

const loading = loadSolver().then(withSignsOfLife);

serveJobs(async ({ job, input }) => jobs[job as keyof typeof jobs](await loading, input as never));
