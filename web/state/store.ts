import { defaultState } from './presets.ts';
import type { State } from './state.ts';

/** A message about the last big step, which stays until it is dismissed or outdated. */
export interface Notice {
  tone: 'done' | 'problem';
  lines: string[];
  undo?: State;
}

/** The one owner of the state. */
export class Store extends EventTarget {
  #state = defaultState;
  #notice: Notice | undefined;

  get state(): State {
    return this.#state;
  }

  get notice(): Notice | undefined {
    return this.#notice;
  }

  /** With `announcement`, the step is announced and can be undone. */
  change(changes: Partial<State>, announcement?: string): void {
    const before = this.#state;
    this.#state = { ...before, ...changes };
    if (announcement) this.#notice = { tone: 'done', lines: [announcement], undo: before };
    // Undoing now would also throw away the newer edit.
    else if (this.#notice?.undo && (changes.scenario ?? changes.pins)) this.#notice = undefined;
    this.dispatchEvent(new Event('change'));
  }

  undo(): void {
    const before = this.#notice?.undo;
    if (before) this.change({ ...before, view: this.#state.view });
  }

  /** Shows what went wrong; an empty list clears the notice. */
  report(problems: string[]): void {
    this.#notice = problems.length > 0 ? { tone: 'problem', lines: problems } : undefined;
    this.dispatchEvent(new Event('change'));
  }
}
