import type { Reply, Request } from './protocol.ts';

export type Listener = (reply: Exclude<Reply, { kind: 'alive' }>) => void;

/** Starting a new worker costs about this long, so a job that is no longer wanted gets as much. */
const usualGraceMs = 200;
const maxAttempts = 3;

const failure =
  'The calculation stopped unexpectedly, or this browser or site does not allow Web Workers with ' +
  'WebAssembly. Your inputs are safe.';

/**
 * One worker that runs one job at a time. Each listener has at most one request, its newest, so
 * no queue can build up. A worker that fails or falls silent is replaced, and the job run again.
 */
export class Lane {
  readonly #startWorker: () => Worker;
  readonly #patienceMs: number;
  readonly #graceMs: number;
  readonly #waiting = new Map<Listener, Request>();
  /** These get another chance with the next request. */
  readonly #failed = new Map<Listener, Request>();
  #worker: Worker | undefined;
  #running: { listener: Listener | undefined; request: Request; attempt: number } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `patienceMs` is how long a job may stay silent: a killed worker gives no other sign. */
  constructor(startWorker: () => Worker, patienceMs: number, graceMs = usualGraceMs) {
    this.#graceMs = graceMs;
    this.#startWorker = startWorker;
    this.#patienceMs = patienceMs;
  }

  run(listener: Listener, request: Request): void {
    this.cancel(listener);
    this.#waiting.set(listener, request);
    for (const failed of this.#failed) this.#waiting.set(...failed);
    this.#failed.clear();
    if (!this.#running) this.#next();
  }

  cancel(listener: Listener): void {
    this.#waiting.delete(listener);
    this.#failed.delete(listener);
    if (this.#running?.listener !== listener) return;
    this.#running.listener = undefined;
    this.#setTimer(this.#graceMs);
  }

  /** Ends the worker. A later `run` starts a new one. */
  close(): void {
    this.#waiting.clear();
    this.#endWorker();
    this.#next();
  }

  #next(): void {
    clearTimeout(this.#timer);
    this.#running = undefined;
    const [first] = this.#waiting;
    if (!first) return;
    const [listener, request] = first;
    this.#waiting.delete(listener);
    this.#running = { listener, request, attempt: 1 };
    this.#post(request, 1);
  }

  #post(request: Request, attempt: number): void {
    this.#setTimer(this.#patienceMs * attempt ** 2);
    try {
      this.#worker ??= this.#newWorker();
      this.#worker.postMessage(request);
    } catch {
      this.#setTimer(0);
    }
  }

  #newWorker(): Worker {
    const worker = this.#startWorker();
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.#receive(data);
    worker.onerror = (event) => {
      event.preventDefault();
      this.#restart();
    };
    return worker;
  }

  #receive(reply: Reply): void {
    if (!this.#running) return;
    const { listener, attempt } = this.#running;
    if (reply.kind === 'problem' && reply.problem.code === 'failed') return this.#restart();
    if (reply.kind === 'done' || reply.kind === 'problem') this.#next();
    else if (listener) this.#setTimer(this.#patienceMs * attempt ** 2);
    if (reply.kind !== 'alive') listener?.(reply);
  }

  #restart(): void {
    this.#endWorker();
    const job = this.#running;
    if (job?.listener && job.attempt < maxAttempts) return this.#post(job.request, ++job.attempt);
    this.#next();
    if (!job?.listener) return;
    this.#failed.set(job.listener, job.request);
    job.listener({ kind: 'problem', problem: { code: 'failed', field: '', message: failure } });
  }

  #endWorker(): void {
    if (!this.#worker) return;
    this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker.terminate();
    this.#worker = undefined;
  }

  #setTimer(ms: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#restart(), ms);
  }
}
