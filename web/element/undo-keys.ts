import type { Store } from '../state/store.ts';
import { Field } from '../ui/field.ts';

function commandOf({ key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent) {
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  // On a keyboard without Latin letters, shortcuts go by the key's position.
  const letter = /^[a-z]$/i.test(key) ? key.toLowerCase() : code.replace('Key', '').toLowerCase();
  if (letter === 'z') return shiftKey ? 'redo' : 'undo';
  return letter === 'y' && ctrlKey ? 'redo' : undefined;
}

/** Ctrl+Z and Ctrl+Shift+Z while `calculator` is in use, until `signal` aborts. */
export function followUndoKeys(calculator: HTMLElement, store: Store, signal: AbortSignal): void {
  // A button that removes itself leaves the focus on the page's body.
  let wasUsedLast = false;
  const isInside = (event: Event) => event.composedPath().includes(calculator);
  const notice = (event: Event) => (wasUsedLast = isInside(event));
  document.addEventListener('pointerdown', notice, { signal, capture: true });
  document.addEventListener('focusin', notice, { signal, capture: true });

  function press(event: KeyboardEvent) {
    const command = commandOf(event);
    const isOurs = wasUsedLast || calculator.hasAttribute('sync-address');
    if (!command || !(isInside(event) || (isOurs && event.target === document.body))) return;
    const target = event.composedPath()[0] as Element;
    // What is typed in a dialog is no part of the state, and keeps the browser's own undo.
    if (target.closest('dialog')) return;
    event.preventDefault();
    const field = target.closest('milkrun-field');
    if (command === 'undo' && field instanceof Field && field.undoRefusal()) return;
    store[command]();
  }
  document.addEventListener('keydown', press, { signal });
}
