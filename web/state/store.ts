import { changesBetween, merged, type Changes } from './changes.ts';
import { consistent, possible } from './consistency.ts';
import { grouped } from './flat-state.ts';
import { defaultState } from './presets.ts';
import type { State } from './state.ts';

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
  values: Changes;
}

const mostSteps = 200;

/** The one owner of the state, and of the steps that led to it. */
export class Store extends EventTarget {
  #state = grouped(defaultState);
  #notice: Notice | undefined;
  #edition = 0;
  #past: Step[] = [];
  #future: Step[] = [];
  /** What could be redone before the latest step. A refused entry gives it back. */
  #endedFuture: Step[] = [];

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
  change(asked: Changes, { announcement, replaces, gesture }: StepOptions = {}): void {
    const latest = this.#past.at(-1);
    const ongoing = gesture && latest?.gesture === gesture ? latest : undefined;
    if (gesture?.isRefused) return ongoing && this.#takeBack(ongoing);

    const next = consistent(this.#state, asked);
    const values = changesBetween(next, this.#state);
    const ended = values.day?.roster ? 'roster' : values.day?.shifts && 'shifts';
    if (ended && !next.day.roster && !next.day.shifts && !ongoing)
      announcement ??= `That team now stays all day, in place of the ${ended}.`;
    const isStep = announcement || Object.keys(values).some((name) => name !== 'view');
    if (ongoing) ongoing.values = merged(values, ongoing.values);
    else if (isStep) this.#record({ values, replaces, gesture });
    // Its button would now undo something else, or act out of sight.
    if (isStep || 'view' in values) this.#dropAnnouncement();
    if (announcement) this.#notice = { tone: 'done', lines: [announcement] };
    this.#set(next, replaces);
  }

  /** A change from outside. If it concerns the scenario, earlier steps no longer lead to it. */
  load(given: Changes, { replaces }: Pick<StepOptions, 'replaces'> = {}): void {
    const next = possible(this.#state, given);
    const changes = changesBetween(this.#state, next);
    if ('scenario' in changes || 'pins' in changes || 'hold' in changes) {
      this.#past = [];
      this.#future = [];
      this.#dropAnnouncement();
    }
    this.#set(next, replaces && 'scenario' in changes);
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
    this.#set(this.#state);
  }

  dismiss(): void {
    this.#notice = undefined;
    this.#set(this.#state);
  }

  #record(step: Step): void {
    // A file's orders are large, so undo reaches back to the one before and no further.
    const { fit } = step.values.file ?? {};
    const stale = this.#past.findLastIndex(
      ({ values: { file } }) => fit && file && file.fit !== fit,
    );
    this.#past = [...this.#past.slice(stale + 1).slice(1 - mostSteps), step];
    this.#endedFuture = this.#future;
    this.#future = [];
  }

  /** As if the latest step had never been made. */
  #takeBack({ values }: Step): void {
    this.#past.pop();
    this.#future = this.#endedFuture;
    this.#dropAnnouncement();
    this.#set(merged(this.#state, values));
  }

  #retrace(from: Step[], to: Step[]): void {
    const step = from.pop();
    if (!step) return;
    // A host may have changed other values since.
    const next = possible(this.#state, step.values);
    to.push({ values: changesBetween(next, this.#state), replaces: step.replaces });
    this.#dropAnnouncement();
    this.#set(next, step.replaces);
  }

  #dropAnnouncement(): void {
    if (this.#notice?.tone === 'done') this.#notice = undefined;
  }

  #set(state: State, replaces = false): void {
    this.#state = state;
    if (replaces) this.#edition++;
    this.dispatchEvent(new Event('change'));
  }
}
