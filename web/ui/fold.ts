import { html, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import { Component, define } from './component.ts';

/** In pixels. */
const leastRoom = 60;

/** A `<details>` whose content costs nothing until it is first opened. */
@define('milkrun-fold')
export class Fold extends Component {
  @property() summary = '';
  /** True if only an arrow shows, and the summary is its tooltip. */
  @property({ attribute: false }) isArrow = false;
  @property({ attribute: false }) content!: () => unknown;
  @state() private wasOpened = false;

  override render() {
    const open = () => (this.wasOpened = true);
    // A click comes before the fold opens, so that it never shows empty.
    const click = () => {
      open();
      requestAnimationFrame(() => this.#reveal());
    };
    return html`<details @toggle=${open}>
      <summary
        class=${this.isArrow ? 'arrow' : nothing}
        title=${this.isArrow ? this.summary : nothing}
        @click=${click}
      >
        <span>${this.summary}</span>
      </summary>
      ${this.wasOpened ? this.content() : nothing}
    </details>`;
  }

  /** At the foot of the window, a fold would seem to open on nothing. */
  #reveal(): void {
    const summary = this.querySelector('details[open] > summary');
    if (summary && innerHeight - summary.getBoundingClientRect().bottom < leastRoom)
      scrollBy({ top: 2 * leastRoom, behavior: 'smooth' });
  }
}

export const fold = (summary: string, content: () => unknown, { isArrow = false } = {}) =>
  html`<milkrun-fold summary=${summary} .isArrow=${isArrow} .content=${content}></milkrun-fold>`;
