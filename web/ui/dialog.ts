import { html } from 'lit';
import { ref } from 'lit/directives/ref.js';

function showModal(element: Element | undefined): void {
  // The element joins the page only when its template is complete.
  queueMicrotask(() => {
    if (element instanceof HTMLDialogElement && element.isConnected && !element.open)
      element.showModal();
  });
}

/** Closes the dialog around `element`, which gives the focus back to the button that opened it. */
export function closeDialog(element: EventTarget | null): void {
  (element as Element).closest('dialog')?.close();
}

/** A modal dialog that opens as soon as it is rendered. */
export function dialog(title: string, content: unknown, onClose: () => void) {
  return html`<dialog aria-label=${title} ${ref(showModal)} @close=${onClose}>
    <div class="dialog-head">
      <h2>${title}</h2>
      <button class="icon" aria-label="Close" @click=${(event: Event) => closeDialog(event.target)}>
        ×
      </button>
    </div>
    ${content}
  </dialog>`;
}
