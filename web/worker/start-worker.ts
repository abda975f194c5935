import { Lazy } from '../loading/lazy.ts';
import MeansWorker from './means-worker.ts?worker&inline';

function tryStart(): Worker | undefined {
  try {
    return new MeansWorker();
  } catch {
    return undefined; // The lane that needs it tries again, and reports the failure.
  }
}

/** Where a calculator is waiting, its first worker starts up while the rest of the script runs. */
let early = document.querySelector('milkrun-calculator:not(:defined)') ? tryStart() : undefined;

export function startMeansWorker(): Worker {
  const worker = early ?? new MeansWorker();
  early = undefined;
  return worker;
}

export const wholeSolver = new Lazy(() => import('./solver-worker.ts?worker&inline'));

export const startSolverWorker = (): Worker | Promise<unknown> =>
  wholeSolver.module ? new wholeSolver.module.default() : wholeSolver.load();
