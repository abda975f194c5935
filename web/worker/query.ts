import type { ReactiveController, ReactiveElement } from 'lit';
import { isSame } from '../state/scenarios.ts';
import type { Lane, Listener } from './lane.ts';
import type { Problem } from './protocol.ts';

/** Answers that come at least this often read as motion, not as a wait. */
const flowMs = 400;

/** A component's standing question to a worker. It holds the latest answer, to whichever input. */
export class Query<Input, Value> implements ReactiveController {
  /** The last answer, or part of one, with the input that it belongs to. */
  answer: { input: Input; value: Value } | undefined;
  problem: Problem | undefined;
  isRunning = false;
  /** True while answers keep arriving just behind the input, as during a drag. */
  isFlowing = false;

  readonly #host: ReactiveElement;
  readonly #job: string;
  #asked: { lane: Lane; input: Input } | undefined;
  #flow: ReturnType<typeof setTimeout> | undefined;

  constructor(host: ReactiveElement, job: string) {
    this.#host = host;
    this.#job = job;
    host.addController(this);
  }

  /** True when `answer` does not belong to the newest input. */
  get isStale(): boolean {
    return this.answer?.input !== this.#asked?.input;
  }

  /** The answer to the newest input, once there is one. */
  get fresh(): Value | undefined {
    return this.isStale ? undefined : this.answer?.value;
  }

  /** Cheap to call on every render: the same input is not asked twice. */
  ask(lane: Lane, input: Input): void {
    if (!this.#host.isConnected || (this.#asked && isSame(this.#asked.input, input))) return;
    this.#asked = { lane, input };
    // A refusal stays until the next answer, or it would flicker while its field is typed in.
    if (this.problem?.code === 'overloaded') this.problem = undefined;
    this.retry();
  }

  retry(): void {
    if (!this.#asked) return;
    this.isRunning = true;
    this.#asked.lane.run(this.#receive, { job: this.#job, input: this.#asked.input });
    this.#host.requestUpdate();
  }

  /** Stops the work, and keeps what has arrived. */
  cancel(): void {
    this.#asked?.lane.cancel(this.#receive);
    if (this.isRunning) this.#host.requestUpdate();
    this.isRunning = false;
  }

  clear(): void {
    this.cancel();
    this.#asked = this.answer = this.problem = undefined;
    this.#setFlowing(false);
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    if (this.isRunning || this.problem) this.clear();
  }

  readonly #receive: Listener = (reply, request) => {
    const input = request.input as Input;
    const isNewest = input === this.#asked?.input;
    if (reply.kind === 'problem') {
      // Typing passes through values that are refused, such as 0 on the way to 0.5.
      if (!isNewest) return;
      this.problem = reply.problem;
      // Overload lasts, and the last answer may be to a half-typed number, as 15 is of 150.
      if (reply.problem.code === 'overloaded') this.answer = undefined;
    } else {
      this.problem = undefined;
      this.answer = { input, value: reply.value as Value };
    }
    this.isRunning = !isNewest || reply.kind === 'partial';
    this.#setFlowing(!isNewest && reply.kind === 'done');
    this.#host.requestUpdate();
  };

  #setFlowing(isFlowing: boolean): void {
    clearTimeout(this.#flow);
    this.isFlowing = isFlowing;
    if (!isFlowing) return;
    this.#flow = setTimeout(() => {
      this.isFlowing = false;
      this.#host.requestUpdate();
    }, flowMs);
  }
}
