import { defaultState } from './presets.ts';
import type { State } from './state.ts';

/** A message about the last big step, which stays until it is dismissed or outdated. */
export interface Notice {
  tone: 'done' | 'problem';
  lines: string[];
  undo?: Partial<State>;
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
    const names = (Object.keys(changes) as (keyof State)[]).filter(
      (name) => changes[name] !== before[name],
    );
    const undo = this.#notice?.undo;
    this.#state = { ...before, ...changes };
    if (announcement) {
      const previous = Object.fromEntries(names.map((name) => [name, before[name]]));
      this.#notice = { tone: 'done', lines: [announcement], undo: previous };
    } else if (undo && names.some((name) => name in undo || name === 'view')) {
      // Undoing now would throw away the newer edit, or happen out of sight.
      this.#notice = undefined;
    }
    this.dispatchEvent(new Event('change'));
  }

  undo(): void {
    this.change(this.#notice?.undo ?? {});
    this.report([]);
  }

  /** Shows what went wrong; an empty list clears the notice. */
  report(problems: string[]): void {
    this.#notice = problems.length > 0 ? { tone: 'problem', lines: problems } : undefined;
    this.dispatchEvent(new Event('change'));
  }
}
