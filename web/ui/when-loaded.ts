import { AsyncDirective, directive } from 'lit/async-directive.js';
import { notLoaded, type Lazy } from '../loading/lazy.ts';
import { failure } from '../worker/protocol.ts';
import { problemNote, progress } from './controls.ts';

class WhenLoaded extends AsyncDirective {
  #attempt: { part: Lazy; hasFailed: boolean } | undefined;
  #refresh = (): void => undefined;

  render(part: Lazy, content: () => unknown): unknown {
    this.#refresh = () => this.isConnected && this.setValue(this.render(part, content));
    if (part.module) return content();
    if (this.#attempt?.part !== part) this.#load(part);
    if (!this.#attempt?.hasFailed) return progress('Loading');
    const retry = () => {
      this.#attempt = undefined;
      this.#refresh();
    };
    return problemNote({ problem: failure(notLoaded), retry });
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

/** `content`, once `part` is there. Until then it says so, and a failure gets a sentence and a retry. */
export const whenLoaded = directive(WhenLoaded);
