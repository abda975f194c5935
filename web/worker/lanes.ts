import { Lane } from './lane.ts';
import SolverWorker from './solver-worker.ts?worker&inline';

/** One calculator's workers. Each starts on first use; slow work never holds up a slider. */
export function createLanes() {
  const start = () => new SolverWorker();
  return {
    means: new Lane(start, 3000),
    headline: new Lane(start, 15_000),
    view: new Lane(start, 15_000),
  };
}

export type Lanes = ReturnType<typeof createLanes>;
