import { LitElement } from 'lit';
import { property } from 'lit/decorators.js';
import { shows } from '../state/shown-parts.ts';
import type { State } from '../state/state.ts';
import type { Gesture, StepOptions } from '../state/store.ts';
import type { Lanes } from '../worker/solver-lanes.ts';
import { HeadlineChange, type Headline } from './headline.ts';

/** Defines an element, unless the script was loaded twice. */
export function define(tag: string) {
  return (element: CustomElementConstructor): void => {
    if (!customElements.get(tag)) customElements.define(tag, element);
  };
}

let lastId = 0;
export const uniqueId = (): string => `id${++lastId}`;

/** A part of the calculator. All parts share the calculator's shadow root and style sheet. */
export class Component extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

let gesture: Gesture | undefined;

/** Runs `action`, and makes every change that it asks for a part of `whole`. */
export function asPartOf(whole: Gesture, action: () => void): void {
  gesture = whole;
  try {
    action();
  } finally {
    gesture = undefined;
  }
}

export class StateChange extends Event {
  static readonly type = 'state-change';
  readonly changes: Partial<State>;
  readonly options: StepOptions;

  constructor(changes: Partial<State>, options: StepOptions) {
    super(StateChange.type, { bubbles: true });
    this.changes = changes;
    this.options = options;
  }
}

/** A part that is given the state, and asks for changes to it. */
export class StateComponent extends Component {
  @property({ attribute: false }) state!: State;
  @property({ attribute: false }) lanes!: Lanes;

  /** With `announcement`, the step is announced, with a button to undo it. */
  protected change(changes: Partial<State>, announcement?: string): void {
    this.dispatchEvent(new StateChange(changes, { announcement, gesture }));
  }

  /** Puts another scenario in the place of the present one, whose numbers go at once. */
  protected replace(changes: Partial<State>, announcement: string): void {
    this.dispatchEvent(
      new StateChange({ hold: null, ...changes }, { announcement, replaces: true }),
    );
  }

  /** Offers the open view's answer for the top of the page. */
  protected headline(headline: Omit<Headline, 'view'> | undefined): void {
    this.dispatchEvent(new HeadlineChange(headline && { ...headline, view: this.state.view }));
  }

  protected get showsOptions(): boolean {
    return shows('options', this.state);
  }
}
