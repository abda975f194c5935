import { html, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { isSame } from '../state/scenarios.ts';
import { nearestIndex, quote, Unreadable } from '../text/numbers.ts';
import { Component, define, uniqueId } from './component.ts';
import type { Format } from './formats.ts';
import { help } from './help.ts';

export interface FieldOptions<Value> {
  label: string;
  symbol?: string;
  help?: string;
  /** Undefined while the value, which follows from other inputs, is not known. */
  value: Value | undefined;
  format: Format<Value>;
  onInput(value: Value): void;
  /** The values of a slider, rising. Without them there is no slider. */
  stops?: readonly (Value & number)[];
  /** The solver's objection to the value. */
  error?: string;
  placeholder?: string;
  /** `cell` hides the label from sight; `wide` puts a long text below it. */
  layout?: 'cell' | 'wide';
}

/** A typed value with an optional slider. What was typed stays until it is right or replaced. */
@define('milkrun-field')
export class Field<Value> extends Component {
  @property({ attribute: false }) options!: FieldOptions<Value>;
  /** `value` is what the field's value was or became when `text` was typed. */
  @state() private draft: { text: string; value: Value | undefined; error?: string } | undefined;
  readonly #id = uniqueId();

  override willUpdate(): void {
    if (this.draft && !isSame(this.draft.value, this.options.value)) this.draft = undefined;
  }

  override render() {
    const { label, symbol, value, format, stops, layout, placeholder } = this.options;
    const error = this.draft?.error ?? this.options.error;
    const echo = value === undefined || error ? '' : format.echo?.(value);
    return html`<div class="field ${layout ?? ''}">
      <span class="name ${layout === 'cell' ? 'spoken' : ''}">
        <label for=${this.#id}>${label}</label>
        ${symbol ? html`<var>${symbol}</var>` : nothing}
        ${this.options.help ? help(label, this.options.help) : nothing}
      </span>
      <span class="entry" style="--unit-length: ${format.unit?.length ?? 0}">
        <input
          id=${this.#id}
          type="text"
          inputmode=${format.keyboard ?? 'text'}
          autocomplete="off"
          spellcheck="false"
          placeholder=${placeholder ?? nothing}
          aria-invalid=${Boolean(error)}
          aria-describedby="${format.unit ? `${this.#id}-unit` : ''} ${this.#id}-error"
          .value=${live(this.draft?.text ?? (value === undefined ? '' : format.print(value)))}
          @input=${this.#type}
          @change=${this.#settle}
        />${format.unit ? html`<span class="unit" id="${this.#id}-unit">${format.unit}</span>` : nothing}
      </span>
      ${stops ? this.#slider(stops) : nothing}
      ${echo ? html`<span class="echo">${echo}</span>` : nothing}
      <p class="error" id="${this.#id}-error" aria-live="polite">${error}</p>
    </div>`;
  }

  #slider(stops: readonly (Value & number)[]) {
    const { label, value, format } = this.options;
    const index = nearestIndex(stops, Number(value ?? 0));
    const slide = (event: Event) => {
      const stop = stops[(event.target as HTMLInputElement).valueAsNumber];
      this.draft = undefined;
      if (stop !== undefined) this.options.onInput(stop);
    };
    return html`<input
      type="range"
      max=${stops.length - 1}
      style="--filled: ${(100 * index) / (stops.length - 1)}%"
      aria-label="${label} slider"
      aria-valuetext=${value === undefined ? nothing : `${format.print(value)} ${format.unit ?? ''}`}
      .value=${live(String(index))}
      @input=${slide}
    />`;
  }

  #type(event: Event): void {
    const text = (event.target as HTMLInputElement).value;
    const { label, format } = this.options;
    try {
      const value = format.parse(text);
      // The new value comes back through the parent; until then the draft must not look outdated.
      this.options = { ...this.options, value };
      this.draft = { text, value };
      this.options.onInput(value);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      const got = text.trim() ? quote(text) : 'nothing';
      // Typing passes through readable values, such as 1,2 on the way to 1,200.
      const { value } = this.options;
      const inUse = typeof value === 'number' ? ` Still using ${format.print(value)}.` : '';
      this.draft = {
        text,
        value,
        error: `${label} ${error.message} (got ${got}).${inUse}`,
      };
    }
  }

  #settle(): void {
    if (!this.draft?.error && !this.options.error) this.draft = undefined;
  }
}

export const field = <Value>(options: FieldOptions<Value>) =>
  html`<milkrun-field .options=${options}></milkrun-field>`;
