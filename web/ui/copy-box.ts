import { html } from 'lit';
import { property, state } from 'lit/decorators.js';
import { Component, define } from './component.ts';
import styles from './copy-box.css?inline';

/** Text with a Copy button. Where the clipboard is off limits, the button selects the text. */
@define('milkrun-copy')
export class CopyBox extends Component {
  static override sheets = [styles];

  @property() label = '';
  @property() text = '';
  @state() private outcome: { text: string; message: string } | undefined;

  override render() {
    return html`<div class="copy">
      <textarea
        readonly
        rows=${this.text.length > 70 ? 4 : 1}
        aria-label=${this.label}
        .value=${this.text}
      ></textarea>
      <button aria-label="Copy: ${this.label}" @click=${this.#copy}>Copy</button>
      <span class="hint" role="status"
        >${this.outcome?.text === this.text ? this.outcome.message : ''}</span
      >
    </div>`;
  }

  async #copy(): Promise<void> {
    const { text } = this;
    try {
      await navigator.clipboard.writeText(text);
      this.outcome = { text, message: 'Copied.' };
    } catch {
      this.querySelector('textarea')?.focus();
      this.querySelector('textarea')?.select();
      this.outcome = { text, message: 'Selected. Press Ctrl+C or ⌘C to copy.' };
    }
  }
}

export const copyBox = (label: string, text: string) =>
  html`<milkrun-copy label=${label} .text=${text}></milkrun-copy>`;
