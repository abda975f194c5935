import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { styleMap } from 'lit/directives/style-map.js';
import type { Notice, Store } from '../state/store.ts';
import { iconButton } from '../ui/controls.ts';

/** Time to read it, and to reach its button. */
const readingMs = ({ lines }: Notice) => 5000 + 50 * lines.join().length;

function callout(store: Store, notice: Notice) {
  const dismiss = () => store.dismiss();
  // The style sheet fades a finished step out, unless the pointer or the focus is on it.
  return html`<div
    class="callout ${notice.tone}"
    style=${styleMap({ '--stay': `${readingMs(notice)}ms` })}
    @animationend=${dismiss}
  >
    <div>${notice.lines.map((line) => html`<p>${line}</p>`)}</div>
    ${notice.tone === 'done' ? html`<button @click=${() => store.undo()}>Undo</button>` : nothing}
    ${iconButton('Dismiss', '×', dismiss)}
  </div>`;
}

/** Problems stand above the page. Finished steps float below it, so that no slider moves. */
export function noticeBar(store: Store, tone: Notice['tone']) {
  const { notice } = store;
  return html`<div class="notices-${tone}" role="status">
    ${notice?.tone === tone ? keyed(notice, callout(store, notice)) : nothing}
  </div>`;
}
