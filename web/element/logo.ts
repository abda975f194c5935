import { html } from 'lit';

/** A loop with its depot. */
export const logo = html`<svg class="logo" viewBox="0 0 32 32" aria-hidden="true">
  <circle cx="16" cy="17" r="11" fill="none" stroke="currentColor" stroke-width="3.5"></circle>
  <rect x="11" y="1" width="10" height="10" rx="2" fill="currentColor"></rect>
</svg>`;
