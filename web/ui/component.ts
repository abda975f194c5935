import { LitElement } from 'lit';
import { property } from 'lit/decorators.js';
import type { State } from '../state/state.ts';
import type { Lanes } from '../worker/lanes.ts';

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

export class StateChange extends Event {
  static readonly type = 'state-change';
  readonly changes: Partial<State>;
  readonly announcement: string | undefined;

  constructor(changes: Partial<State>, announcement?: string) {
    super(StateChange.type, { bubbles: true });
    this.changes = changes;
    this.announcement = announcement;
  }
}

/** A part that is given the state, and asks for changes to it. */
export class StateComponent extends Component {
  @property({ attribute: false }) state!: State;
  @property({ attribute: false }) lanes!: Lanes;

  /** With `announcement`, the step is announced and can be undone. */
  protected change(changes: Partial<State>, announcement?: string): void {
    this.dispatchEvent(new StateChange(changes, announcement));
  }

  protected get showsOptions(): boolean {
    return !this.state.hide.includes('options');
  }
}
