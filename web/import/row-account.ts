import type { RowAccount } from '#orders/contract/types.ts';
import { count } from '#text/words.ts';
import { html } from 'lit';

/** How many rows were read and used, and where the others went. */
export function rowAccount({ read, used, leftOut }: RowAccount) {
  if (leftOut.length === 0)
    return html`<p class="account">Read ${count(read, 'row')}, and used them all.</p>`;
  return html`<div class="account">
    <p>Read ${count(read, 'row')}, and used ${used}. The other ${read - used}:</p>
    <ul>
      ${leftOut.map(({ note, example }) => html`<li>${note} <span class="hint">For example: ${example}</span></li>`)}
    </ul>
  </div>`;
}
