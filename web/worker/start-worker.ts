import SolverWorker from './solver-worker.ts?worker&inline';

function tryStart(): Worker | undefined {
  try {
    return new SolverWorker();
  } catch {
    return undefined; // The lane that needs it tries again, and reports the failure.
  }
}

/** Where a calculator is waiting, its first worker starts up while the rest of the script runs. */
let early = document.querySelector('milkrun-calculator:not(:defined)') ? tryStart() : undefined;

export function startWorker(): Worker {
  const worker = early ?? new SolverWorker();
  early = undefined;
  return worker;
}
