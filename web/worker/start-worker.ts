import { Lazy } from '../loading/lazy.ts';

type WorkerScript = Lazy<{ default: new () => Worker }>;

export const meansSolver: WorkerScript = new Lazy(() => import('./means-worker.ts?worker&inline'));
export const wholeSolver: WorkerScript = new Lazy(() => import('./solver-worker.ts?worker&inline'));

/** A worker, or else the promise of its script. */
export const startWorker = (script: WorkerScript): Worker | Promise<unknown> =>
  script.module ? new script.module.default() : script.load();
