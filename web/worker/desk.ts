// Many questions at once, shared out over the crew. Each is answered once, for whoever asks.
import type { ReactiveController, ReactiveElement } from 'lit';
import type { Case } from '../state/staffing-case.ts';
import type * as staffing from './jobs/staffing.ts';
import type { Lane, Listener } from './lane.ts';
import type { Problem, Request } from './protocol.ts';

type Jobs = typeof staffing;

/** It has neither while it is on its way. */
export interface Answer<Value> {
  value?: Value;
  problem?: Problem;
}

export type Ask = <Job extends keyof Jobs>(job: Job, asked: Case) => Answer<ReturnType<Jobs[Job]>>;

const mostAnswers = 400;
/** Searches wait for a pause in the input, so that they never compete with a slider. */
const pauseMs = 120;

const ids = new WeakMap<object, number>();
let lastId = 0;

/** Equal for equal requests. A long list counts by its identity, which keeps this quick. */
const keyOf = (request: Request): string =>
  JSON.stringify(request, (_, value: unknown) => {
    if (typeof value !== 'object' || value === null) return value;
    if (!('length' in value))
      return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
    if (Number(value.length) <= 24) return value;
    if (!ids.has(value)) ids.set(value, ++lastId);
    return `#${ids.get(value)}`;
  });

class Desk {
  readonly answers = new Map<string, Answer<unknown>>();
  readonly #crew: Lane[];
  /** By key, the most urgent first. */
  readonly #wanted = new Map<ReactiveElement, Map<string, Request>>();
  readonly #running = new Map<Lane, { key: string; listener: Listener }>();
  #pause: ReturnType<typeof setTimeout> | undefined;

  constructor(crew: Lane[]) {
    this.#crew = crew;
  }

  /** In place of all that `host` wanted before. Work that nobody wants any more is ended. */
  want(host: ReactiveElement, requests: Map<string, Request> | undefined, waits: boolean): void {
    if (requests) this.#wanted.set(host, requests);
    else this.#wanted.delete(host);
    for (const [lane, { key, listener }] of this.#running) {
      if ([...this.#wanted.values()].some((each) => each.has(key))) continue;
      lane.cancel(listener);
      this.#running.delete(lane);
    }
    if (waits) {
      clearTimeout(this.#pause);
      this.#pause = setTimeout(() => this.#shareOut(), pauseMs);
    } else if (this.#pause === undefined) this.#shareOut();
  }

  #shareOut(): void {
    this.#pause = undefined;
    const free = this.#crew.filter((lane) => !this.#running.has(lane));
    for (const [key, request] of [...this.#wanted.values()].flatMap((each) => [...each])) {
      const isTaken = [...this.#running.values()].some((job) => job.key === key);
      const lane = isTaken || this.answers.has(key) ? undefined : free.shift();
      if (lane) this.#start(lane, key, request);
    }
  }

  #start(lane: Lane, key: string, request: Request): void {
    const listener: Listener = (reply) => {
      // Else the lane would run a job that has failed again, with its next one.
      lane.cancel(listener);
      this.#running.delete(lane);
      this.answers.set(key, reply);
      const [oldest = key] = this.answers.keys();
      if (this.answers.size > mostAnswers) this.answers.delete(oldest);
      for (const host of this.#wanted.keys()) host.requestUpdate();
    };
    this.#running.set(lane, { key, listener });
    lane.run(listener, request);
  }
}

const desks = new WeakMap<Lane[], Desk>();

/** A component's questions to its calculator's desk. */
export class Inquiry implements ReactiveController {
  /** How many of the questions are still open. */
  open = 0;
  /** The first of a worker's failures, which `retry` may cure. */
  problem: Problem | undefined;

  readonly #host: ReactiveElement;
  #desk: Desk | undefined;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  /** Runs `questions` with the answers so far. The host is updated as more arrive. */
  run<Result>(crew: Lane[], isEdited: boolean, questions: (ask: Ask) => Result): Result {
    const desk = (this.#desk = desks.get(crew) ?? new Desk(crew));
    desks.set(crew, desk);
    const open = new Map<string, Request>();
    this.problem = undefined;
    const result = questions((job, input) => {
      const key = keyOf({ job, input });
      const answer = desk.answers.get(key);
      if (!answer) open.set(key, { job, input });
      if (answer?.problem?.code === 'failed') this.problem ??= answer.problem;
      return (answer ?? {}) as Answer<never>;
    });
    this.open = open.size;
    if (this.#host.isConnected) desk.want(this.#host, open, isEdited);
    return result;
  }

  retry(): void {
    for (const [key, { problem }] of this.#desk?.answers ?? [])
      if (problem) this.#desk?.answers.delete(key);
    this.#host.requestUpdate();
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#desk?.want(this.#host, undefined, false);
  }
}
