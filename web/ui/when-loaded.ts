import { AsyncDirective, directive } from 'lit/async-directive.js';
import { notLoaded, type Lazy } from '../loading/lazy.ts';
import { failure } from '../worker/protocol.ts';
import { problemNote, progress } from './controls.ts';

/** One outage takes one retry, however many parts it has hit. */
const retries = new Set<() => void>();
function retry(): void {
  const all = [...retries];
  retries.clear();
  for (const each of all) each();
}

class WhenLoaded extends AsyncDirective {
  #attempt: { part: Lazy; hasFailed: boolean } | undefined;
  #refresh = (): void => undefined;
  readonly #retry = () => {
    this.#attempt = undefined;
    this.#refresh();
  };

  render(part: Lazy, content: () => unknown, waiting = (note: unknown) => note): unknown {
    this.#refresh = () => this.isConnected && this.setValue(this.render(part, content, waiting));
    if (part.module) return content();
    if (this.#attempt?.part !== part) this.#load(part);
    if (!this.#attempt?.hasFailed) return waiting(progress('Loading'));
    retries.add(this.#retry);
    return waiting(problemNote({ problem: failure(notLoaded), retry }));
  }

  protected override reconnected(): void {
    this.#refresh();
  }

  #load(part: Lazy): void {
    const attempt = { part, hasFailed: false };
    this.#attempt = attempt;
    void part
      .load()
      .catch(() => (attempt.hasFailed = true))
      .then(() => this.#refresh());
  }
}

/** `content`, once `part` is there. Until then `waiting` frames a note that says so, and a failure gets a sentence and a retry. */
export const whenLoaded = directive(WhenLoaded);
