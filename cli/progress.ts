// How far long work has come, on standard error. Short work says nothing.
import { formatRoughly } from '#text/durations.ts';
import type { Streams } from './files.ts';

const quietMs = 3000;
/** A terminal rewrites one line, but a log keeps them all. */
const pauseMs = { terminal: 250, log: 10_000 };
const clearLine = '\r\x1b[K';

export class Progress {
  /** The rows that are finished. */
  done = 0;

  readonly #rows: number;
  readonly #stream: Streams['stderr'];
  readonly #start = performance.now();
  #next = this.#start + quietMs;
  #isOnScreen = false;

  constructor(rows: number, stream: Streams['stderr']) {
    this.#rows = rows;
    this.#stream = stream;
  }

  /** Cheap to call as often as work goes on. */
  readonly show = (): void => {
    const now = performance.now();
    if (now < this.#next) return;
    const { isTTY = false } = this.#stream;
    this.#next = now + (isTTY ? pauseMs.terminal : pauseMs.log);
    const secondsLeft = ((now - this.#start) / 1000 / this.done) * (this.#rows - this.done);
    const place = `Solving row ${this.done + 1} of ${this.#rows}`;
    const line =
      this.done > 0 ? `${place}, with about ${formatRoughly(secondsLeft)} left.` : `${place}.`;
    this.#stream.write(isTTY ? clearLine + line : `${line}\n`);
    this.#isOnScreen = isTTY;
  };

  /** Before anything else is written to the same terminal. */
  clear(): void {
    if (this.#isOnScreen) this.#stream.write(clearLine);
    this.#isOnScreen = false;
  }
}
