import { html, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import { Component, define } from './component.ts';

/** A `<details>` whose content costs nothing until it is first opened. */
@define('milkrun-fold')
export class Fold extends Component {
  @property() summary = '';
  @property({ attribute: false }) content!: () => unknown;
  @state() private wasOpened = false;

  override render() {
    const open = () => (this.wasOpened = true);
    // A click comes before the fold opens, so that it never shows empty.
    return html`<details @toggle=${open}>
      <summary @click=${open}>${this.summary}</summary>
      ${this.wasOpened ? this.content() : nothing}
    </details>`;
  }
}

export const fold = (summary: string, content: () => unknown) =>
  html`<milkrun-fold summary=${summary} .content=${content}></milkrun-fold>`;
