import { Lane } from './lane.ts';
import { startWorker } from './start-worker.ts';

/** One calculator's workers. Each starts on first use; slow work never holds up a slider. */
export function createLanes() {
  return {
    means: new Lane(startWorker, 3000),
    headline: new Lane(startWorker, 15_000),
    view: new Lane(startWorker, 15_000),
  };
}

export type Lanes = ReturnType<typeof createLanes>;
