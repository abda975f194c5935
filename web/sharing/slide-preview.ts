import { html } from 'lit';
import { ref } from 'lit/directives/ref.js';
import type { State } from '../state/state.ts';
import { attributesOf } from './snippets.ts';

function show(calculator: Element | undefined, state: State): void {
  if (!calculator) return;
  const attributes = new Map(attributesOf(state));
  for (const name of calculator.getAttributeNames())
    if (!attributes.has(name)) calculator.removeAttribute(name);
  for (const [name, text] of attributes)
    if (calculator.getAttribute(name) !== text) calculator.setAttribute(name, text);
}

const keepInside = (event: Event) => event.stopPropagation();

/** The slide itself, in small. Its results are none of the host page's business. */
export const slidePreview = (state: State) =>
  html`<div class="slide-preview" role="img" aria-label="Preview of the slide">
    <div inert @milkrun-result=${keepInside}>
      <milkrun-calculator ${ref((calculator) => show(calculator, state))}></milkrun-calculator>
    </div>
  </div>`;
