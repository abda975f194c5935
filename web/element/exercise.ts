import { Unreadable } from '#text/unreadable.ts';
import { quote } from '#text/words.ts';
import { html, nothing } from 'lit';
import { state } from 'lit/decorators.js';
import { isRight, parseAttempt, toleranceOf, withUnit } from '../state/exercise.ts';
import { isChecked } from '../state/shown-parts.ts';
import { define, StateComponent, uniqueId } from '../ui/component.ts';
import { isFramed } from '../ui/surroundings.ts';
import styles from './exercise.css?inline';

/** Predict, then see: a student's number, and whether it was right. */
@define('milkrun-exercise')
export class Exercise extends StateComponent {
  static override sheets = [styles];

  @state() private error = '';
  readonly #id = uniqueId();

  override render() {
    const isDone = isChecked(this.state);
    // It is no form, since a frame's sandbox would not let that be sent.
    return html`<div class="row">
        ${isDone ? nothing : this.#field()}
        <p role="status">${isDone ? this.#verdict() : nothing}</p>
        <button class=${isDone ? 'link' : 'primary'} @click=${isDone ? this.#restart : this.#check}>
          ${isDone ? 'Try again' : 'Check'}
        </button>
        ${isDone ? nothing : html`<span class="hint">This is for practice: the link holds the answer.</span>`}
      </div>
      <p class="mistake" id="${this.#id}-error" aria-live="polite">${isDone ? '' : this.error}</p>`;
  }

  #field() {
    const { answerUnit } = this.state.embed;
    return html`<label for=${this.#id}>Your answer</label>
      <input
        id=${this.#id}
        type="text"
        inputmode="decimal"
        autocomplete="off"
        aria-invalid=${Boolean(this.error)}
        aria-describedby="${this.#id}-unit ${this.#id}-error"
        @input=${() => (this.error = '')}
        @keydown=${this.#press}
      /><span id="${this.#id}-unit">${answerUnit}</span>`;
  }

  #verdict() {
    const { embed, attempt: { answer = 0 } = {} } = this.state;
    const [said, right, margin] = [answer, embed.expected ?? 0, toleranceOf(embed)].map((value) =>
      withUnit(value, embed),
    );
    if (answer === embed.expected) return html`<b class="right">Right.</b> The answer is ${right}.`;
    return isRight(answer, embed)
      ? html`<b class="right">Right.</b> The answer is ${right}, and your ${said} is within
          ${margin} of it.`
      : html`<b class="wrong">Not right.</b> You said ${said}, and the answer is ${right}.`;
  }

  #press(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    // The focus moves on to the button, which the same key would press.
    event.preventDefault();
    this.#check();
  }

  #check(): void {
    const { embed } = this.state;
    const { question, expected, answerUnit: unit } = embed;
    const text = this.querySelector('input')?.value ?? '';
    try {
      const answer = parseAttempt(text, embed);
      this.querySelector('button')?.focus();
      this.change({ attempt: { answer, question, expected } });
      this.#tell({
        question,
        answer,
        expected,
        tolerance: toleranceOf(embed),
        unit,
        isRight: isRight(answer, embed),
      });
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      this.error = text.trim()
        ? `Your answer ${error.message} (got ${quote(text)}).`
        : 'Type a number first.';
    }
  }

  #tell(detail: object): void {
    this.dispatchEvent(new CustomEvent('milkrun-check', { detail, bubbles: true, composed: true }));
    const isOwnPage = (this.getRootNode() as ShadowRoot).host.hasAttribute('sync-address');
    if (isFramed && isOwnPage) parent.postMessage({ subject: 'milkrun-check', ...detail }, '*');
  }

  #restart(): void {
    this.change({ attempt: undefined });
    requestAnimationFrame(() => this.querySelector('input')?.focus());
  }
}
