import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Problem } from '../worker/protocol.ts';

export type Choices<Value extends string> = readonly (readonly [value: Value, label: string])[];

/** From a label for every value, so that the types notice a value without one. */
export const choicesOf = <Value extends string>(labels: Record<Value, string>): Choices<Value> =>
  Object.entries(labels) as [Value, string][];

/** A labelled drop-down. With `hideLabel`, only screen readers get the label. */
export function select<Value extends string>(
  label: string,
  choices: Choices<Value>,
  chosen: Value,
  onChoose: (value: Value) => void,
  { hideLabel = false } = {},
): TemplateResult {
  const choose = (event: Event) => onChoose((event.target as HTMLSelectElement).value as Value);
  return html`<label class="choice">
    <span class=${hideLabel ? 'spoken' : ''}>${label}</span>
    <select @change=${choose}>
      ${choices.map(
        ([value, text]) =>
          html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`,
      )}
    </select>
  </label>`;
}

/** Buttons side by side, of which one is chosen. */
export function segments<Value extends string>(
  label: string,
  choices: Choices<Value>,
  chosen: Value,
  onChoose: (value: Value) => void,
): TemplateResult {
  return html`<div class="segments" role="group" aria-label=${label}>
    ${choices.map(
      ([value, text]) =>
        html`<button aria-pressed=${value === chosen} @click=${() => onChoose(value)}>
          ${text}
        </button>`,
    )}
  </div>`;
}

export function checkbox(
  label: string,
  checked: boolean,
  onToggle: (checked: boolean) => void,
): TemplateResult {
  const toggle = (event: Event) => onToggle((event.target as HTMLInputElement).checked);
  return html`<label class="check">
    <input type="checkbox" .checked=${live(checked)} @change=${toggle} />${label}
  </label>`;
}

export function iconButton(
  label: string,
  icon: string,
  onClick: (event: MouseEvent) => void,
  disabled = false,
) {
  return html`<button
    class="icon"
    aria-label=${label}
    title=${label}
    ?disabled=${disabled}
    @click=${onClick}
  >
    ${icon}
  </button>`;
}

/** The next row moves under the pointer, so the second half of a double click must not count. */
export const removeButton = (label: string, onRemove: () => void, disabled = false) =>
  iconButton(label, '×', ({ detail }) => detail <= 1 && onRemove(), disabled);

/** Without `accept`, it takes any kind of file, and several at once. */
export function fileButton(label: string, accept: string, onChoose: (files: File[]) => void) {
  const choose = ({ target }: Event) => {
    const input = target as HTMLInputElement;
    if (input.files?.[0]) onChoose([...input.files]);
    input.value = ''; // so that the same file can be chosen again
  };
  const browse = ({ target }: Event) =>
    ((target as Element).nextElementSibling as HTMLElement).click();
  return html`<button @click=${browse}>${label}</button
    ><input type="file" hidden accept=${accept} ?multiple=${!accept} @change=${choose} />`;
}

/** Without `done`, it only shows that work is under way. */
export const progress = (label: string, done?: number) =>
  html`<label class="working hint">${label}…<progress value=${done ?? nothing}></progress></label>`;

/** What keeps a query from answering, with a way to try again when the worker failed. */
export function problemNote(query: { problem: Problem | undefined; retry(): void }) {
  if (!query.problem) return nothing;
  if (query.problem.code === 'overloaded') {
    return html`<p class="callout">
      This needs a load below 100&nbsp;%. Lower it, or add pickers.
    </p>`;
  }
  const retry = html`<button @click=${() => query.retry()}>Try again</button>`;
  return html`<p class="callout problem" role="alert">
    ${query.problem.message} ${query.problem.code === 'failed' ? retry : nothing}
  </p>`;
}
