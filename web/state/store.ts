import { keepingHold } from './holding.ts';
import { defaultState } from './presets.ts';
import { isSame } from './scenarios.ts';
import type { State } from './state.ts';
import { keepingDay } from './working-day.ts';

/** Where a state can come from, apart from the page's own controls. */
export type Source = 'address' | 'attributes' | 'property';

/** A message that stays until it is dismissed or outdated. A step that is `done` can be undone. */
export type Notice =
  { tone: 'done'; lines: string[] } | { tone: 'problem'; lines: string[]; source: Source };

/** A drag, or the typing of one entry. All its changes are one step to undo. */
export interface Gesture {
  /** Set when the entry turns out to be unreadable, which takes the whole step back. */
  isRefused?: boolean;
}

export interface StepOptions {
  /** Is shown, with a button to undo the step. */
  announcement?: string;
  /** True when another scenario takes the place of the present one. */
  replaces?: boolean;
  gesture?: Gesture;
}

/** `values` are what taking the step, back or forth, sets. */
interface Step extends Pick<StepOptions, 'replaces' | 'gesture'> {
  values: Partial<State>;
}

const mostSteps = 200;
const scenarioParts: (keyof State)[] = ['scenario', 'pins', 'hold'];

/** The one owner of the state, and of the steps that led to it. */
export class Store extends EventTarget {
  #state = defaultState;
  #notice: Notice | undefined;
  #edition = 0;
  #past: Step[] = [];
  #future: Step[] = [];

  get state(): State {
    return this.#state;
  }

  get notice(): Notice | undefined {
    return this.#notice;
  }

  /** Goes up whenever the scenario is replaced. No answer to an earlier edition may be shown. */
  get edition(): number {
    return this.#edition;
  }

  /** A change by the user. Each can be undone, apart from a mere change of view. */
  change(asked: Partial<State>, { announcement, replaces, gesture }: StepOptions = {}): void {
    const latest = this.#past.at(-1);
    const ongoing = gesture && latest?.gesture === gesture ? latest : undefined;
    if (ongoing && gesture?.isRefused) {
      this.#past.pop();
      return this.#set(ongoing.values);
    }
    const changes = keepingDay(this.#state, keepingHold(this.#state, asked));
    const values = this.#replacedBy(changes);
    if ('roster' in values && !('roster' in asked))
      announcement ??= 'That team now stays all day, in place of the roster.';
    const isStep = announcement || Object.keys(values).some((name) => name !== 'view');
    if (isStep) {
      if (ongoing) ongoing.values = { ...values, ...ongoing.values };
      else this.#past = [...this.#past.slice(1 - mostSteps), { values, replaces, gesture }];
      this.#future = [];
    }
    // Its button would now undo something else, or act out of sight.
    if (isStep || 'view' in values) this.#dropAnnouncement();
    if (announcement) this.#notice = { tone: 'done', lines: [announcement] };
    this.#set(changes, replaces);
  }

  /** A change from outside. If it concerns the scenario, earlier steps no longer lead to it. */
  load(given: Partial<State>, { replaces }: Pick<StepOptions, 'replaces'> = {}): void {
    const changes = keepingDay(this.#state, given);
    const values = this.#replacedBy(changes);
    if (scenarioParts.some((name) => name in values)) {
      this.#past = [];
      this.#future = [];
      this.#dropAnnouncement();
    }
    this.#set(changes, replaces && 'scenario' in values);
  }

  undo(): void {
    this.#retrace(this.#past, this.#future);
  }

  redo(): void {
    this.#retrace(this.#future, this.#past);
  }

  /** Shows what is wrong with a source. An empty list withdraws what was said about it. */
  report(source: Source, lines: string[]): void {
    if (lines.length > 0) this.#notice = { tone: 'problem', lines, source };
    else if (this.#notice?.tone === 'problem' && this.#notice.source === source)
      this.#notice = undefined;
    this.#set({});
  }

  dismiss(): void {
    this.#notice = undefined;
    this.#set({});
  }

  #retrace(from: Step[], to: Step[]): void {
    const step = from.pop();
    if (!step) return;
    to.push({ values: this.#replacedBy(step.values), replaces: step.replaces });
    this.#dropAnnouncement();
    this.#set(step.values, step.replaces);
  }

  /** The present values of whatever `changes` would change. */
  #replacedBy(changes: Partial<State>): Partial<State> {
    const names = Object.keys(changes) as (keyof State)[];
    const differing = names.filter((name) => !isSame(changes[name], this.#state[name]));
    return Object.fromEntries(differing.map((name) => [name, this.#state[name]]));
  }

  #dropAnnouncement(): void {
    if (this.#notice?.tone === 'done') this.#notice = undefined;
  }

  #set(changes: Partial<State>, replaces = false): void {
    this.#state = { ...this.#state, ...changes };
    if (replaces) this.#edition++;
    this.dispatchEvent(new Event('change'));
  }
}
