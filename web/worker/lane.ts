import { notLoaded } from '../loading/lazy.ts';
import { failure, type Problem, type Reply, type Request } from './protocol.ts';

/** `request` is the one that the reply belongs to, which need not be the listener's newest. */
export type Listener = (
  reply: Extract<Reply, { kind: 'partial' | 'done' | 'problem' }>,
  request: Request,
) => void;

/** While the worker's script is on its way, it returns a promise instead, and is then asked again. */
type StartWorker = () => Worker | Promise<unknown>;

interface Job {
  /** Undefined once the job is cancelled. */
  listener: Listener | undefined;
  request: Request;
  attempt: number;
}

/** Starting a new worker costs about this long, so a job that is no longer wanted gets as much. */
const usualGraceMs = 200;
const mostGraceDoublings = 3;
const maxAttempts = 3;

const cannotStart =
  'The calculation could not start: this browser or site does not allow Web Workers with ' +
  'WebAssembly, or has no memory left for them. Your inputs are safe.';
const fellSilent = 'The calculation stopped without an answer, three times. Your inputs are safe.';

/**
 * One worker that runs one job at a time. Each listener has at most one request waiting, its
 * newest, so no queue can build up.
 *
 * A job that is overtaken runs on and is answered, so answers flow while a slider moves. Once the
 * input rests, it gets a short grace and is then ended with its worker. A worker that fails or falls
 * silent is replaced, and the job run again.
 */
export class Lane {
  readonly #startWorker: StartWorker;
  readonly #patienceMs: number;
  readonly #graceMs: number;
  readonly #waiting = new Map<Listener, Request>();
  /** These get another chance with the next request. */
  readonly #failed = new Map<Listener, Request>();
  #worker: Worker | undefined;
  #running: Job | undefined;
  /** Jobs ended since the last answer. Each doubles the grace, or slow input would starve them all. */
  #abandoned = 0;
  #silence: ReturnType<typeof setTimeout> | undefined;
  #grace: ReturnType<typeof setTimeout> | undefined;

  /** `patienceMs` is how long a job may stay silent: a killed worker gives no other sign. */
  constructor(startWorker: StartWorker, patienceMs: number, graceMs = usualGraceMs) {
    this.#graceMs = graceMs;
    this.#startWorker = startWorker;
    this.#patienceMs = patienceMs;
  }

  run(listener: Listener, request: Request): void {
    this.#failed.delete(listener);
    this.#waiting.set(listener, request);
    for (const failed of this.#failed) this.#waiting.set(...failed);
    this.#failed.clear();
    if (!this.#running) this.#next();
    else if (this.#running.listener === listener) this.#startGrace(this.#abandoned);
  }

  /** The listener hears nothing more. */
  cancel(listener: Listener): void {
    this.#waiting.delete(listener);
    this.#failed.delete(listener);
    if (this.#running?.listener !== listener) return;
    this.#running.listener = undefined;
    this.#startGrace(0);
  }

  /** Ends the worker. A later `run` starts a new one. */
  close(): void {
    this.#waiting.clear();
    this.#failed.clear();
    this.#endWorker();
    this.#next();
  }

  #next(): void {
    clearTimeout(this.#silence);
    clearTimeout(this.#grace);
    this.#running = undefined;
    const [first] = this.#waiting;
    if (!first) return;
    const [listener, request] = first;
    this.#waiting.delete(listener);
    this.#running = { listener, request, attempt: 1 };
    this.#post(this.#running);
  }

  #post(job: Job): void {
    this.#awaitLife(job);
    try {
      const worker = this.#worker ?? this.#startWorker();
      if (worker instanceof Promise) return this.#awaitScript(job, worker);
      this.#worker ??= this.#listenTo(worker);
      worker.postMessage(job.request);
    } catch {
      this.#retryAfter(0, cannotStart);
    }
  }

  /** A slow network is no silence, and the job may be outdated by the time that it can start. */
  #awaitScript(job: Job, script: Promise<unknown>): void {
    clearTimeout(this.#silence);
    script.then(
      () => this.#running === job && (this.#isWanted(job) ? this.#post(job) : this.#next()),
      () => this.#running === job && this.#fail(job, failure(notLoaded)),
    );
  }

  #listenTo(worker: Worker): Worker {
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.#receive(data);
    worker.onerror = (event) => {
      event.preventDefault();
      this.#retry(cannotStart);
    };
    return worker;
  }

  #receive(reply: Reply): void {
    const job = this.#running;
    if (!job) return;
    if (reply.kind === 'alive') return this.#awaitLife(job);
    if (reply.kind === 'unusable') return this.#retry(cannotStart);
    if (reply.kind === 'problem' && reply.problem.code === 'failed') {
      // It would throw again, and may have left its worker in any state.
      this.#endWorker();
      return this.#fail(job, reply.problem);
    }
    this.#abandoned = 0;
    if (reply.kind === 'partial') this.#awaitLife(job);
    else this.#next();
    job.listener?.(reply, job.request);
  }

  #isWanted({ listener }: Job): boolean {
    return listener !== undefined && !this.#waiting.has(listener);
  }

  #retry(message: string): void {
    this.#endWorker();
    const job = this.#running;
    if (!job) return;
    if (this.#isWanted(job) && job.attempt++ < maxAttempts) this.#post(job);
    else this.#fail(job, failure(message));
  }

  #fail(job: Job, problem: Problem): void {
    const listener = this.#isWanted(job) ? job.listener : undefined;
    this.#next();
    if (!listener) return;
    this.#failed.set(listener, job.request);
    listener({ kind: 'problem', problem }, job.request);
  }

  #awaitLife({ attempt }: Job): void {
    this.#retryAfter(this.#patienceMs * attempt ** 2, fellSilent);
  }

  #retryAfter(ms: number, message: string): void {
    clearTimeout(this.#silence);
    this.#silence = setTimeout(() => this.#retry(message), ms);
  }

  #startGrace(doublings: number): void {
    const abandon = () => {
      this.#abandoned++;
      this.#endWorker();
      this.#next();
    };
    clearTimeout(this.#grace);
    this.#grace = setTimeout(abandon, this.#graceMs * 2 ** Math.min(doublings, mostGraceDoublings));
  }

  #endWorker(): void {
    if (!this.#worker) return;
    this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker.terminate();
    this.#worker = undefined;
  }
}
