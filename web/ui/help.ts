import { html } from 'lit';
import { property, state } from 'lit/decorators.js';
import { Component, define } from './component.ts';

/** A question mark that unfolds a one-line explanation, by touch and keyboard too. */
@define('milkrun-help')
export class Help extends Component {
  @property() term = '';
  @property() text = '';
  @state() private isOpen = false;

  override render() {
    return html`<button
        class="help"
        aria-label="Explain: ${this.term}"
        aria-expanded=${this.isOpen}
        title=${this.text}
        @click=${() => (this.isOpen = !this.isOpen)}
      ></button
      ><span class="explanation" ?hidden=${!this.isOpen}>${this.text}</span>`;
  }
}

export const help = (term: string, text: string) =>
  html`<milkrun-help term=${term} text=${text}></milkrun-help>`;

/** The heading of an input that is more than one field. */
export const inputName = (input: { label: string; symbol?: string; help: string }) =>
  html`<span class="name"
    >${input.label} <var>${input.symbol}</var> ${help(input.label, input.help)}</span
  >`;
