import { html, nothing } from 'lit';
import type { Notice, Store } from '../state/store.ts';
import { iconButton } from '../ui/controls.ts';

/** Problems stand above the page. Finished steps float below it, so that no slider moves. */
export function noticeBar(store: Store, tone: Notice['tone']) {
  const { notice } = store;
  return html`<div class="notices-${tone}" role="status">
    ${
      notice?.tone === tone
        ? html`<div class="callout ${notice.tone}">
            <div>${notice.lines.map((line) => html`<p>${line}</p>`)}</div>
            ${notice.undo ? html`<button @click=${() => store.undo()}>Undo</button>` : nothing}
            ${iconButton('Dismiss', '×', () => store.report([]))}
          </div>`
        : nothing
    }
  </div>`;
}
