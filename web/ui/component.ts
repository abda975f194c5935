import { LitElement } from 'lit';
import { property } from 'lit/decorators.js';
import type { Change, Changes } from '../state/changes.ts';
import { shows } from '../state/shown-parts.ts';
import type { State } from '../state/state.ts';
import type { Gesture, StepOptions } from '../state/store.ts';
import { termsOf, type Terms } from '../words/terms.ts';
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

const sheetsByCss = new Map<string, CSSStyleSheet>();

/** Each sheet puts its rules in a layer, so the order in which they arrive does not matter. */
function adopt(root: ShadowRoot, css: string): void {
  let sheet = sheetsByCss.get(css);
  if (!sheet) {
    sheetsByCss.set(css, (sheet = new CSSStyleSheet()));
    sheet.replaceSync(css);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
}

/** A part of the calculator. All parts share the calculator's shadow root. */
export class Component extends LitElement {
  /** The style sheets that it brings along. */
  static sheets: string[] = [];

  override connectedCallback(): void {
    super.connectedCallback();
    const { sheets } = this.constructor as typeof Component;
    for (const css of sheets) adopt(this.getRootNode() as ShadowRoot, css);
  }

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
  readonly changes: Changes;
  readonly options: StepOptions;

  constructor(changes: Changes, options: StepOptions) {
    super(StateChange.type, { bubbles: true });
    this.changes = changes;
    this.options = options;
  }
}

/** A part that is given the state, and asks for changes to it. */
export class StateComponent extends Component {
  @property({ attribute: false }) state!: State;
  @property({ attribute: false }) lanes!: Lanes;

  protected readonly change: Change = (changes, announcement) => {
    this.dispatchEvent(new StateChange(changes, { announcement, gesture }));
  };

  /** Puts another scenario in the place of the present one, whose numbers go at once. */
  protected replace(changes: Changes, announcement: string): void {
    this.dispatchEvent(
      new StateChange({ hold: null, ...changes }, { announcement, replaces: true }),
    );
  }

  /** Offers the open view's answer for the top of the page. */
  protected headline(headline: Omit<Headline, 'view'> | undefined): void {
    this.dispatchEvent(new HeadlineChange(headline && { ...headline, view: this.state.view }));
  }

  protected get terms(): Terms {
    return termsOf(this.state);
  }

  protected get showsOptions(): boolean {
    return shows('options', this.state);
  }
}
