// A presenter's clicker sends PageUp and PageDown. On a slide they are for the deck, whatever has the focus.

/** Each key's old `keyCode`, which decks still go by, and its method in reveal.js. */
const steps: Record<string, [keyCode: number, method: string] | undefined> = {
  PageUp: [33, 'prev'],
  PageDown: [34, 'next'],
};

export function passClickerOn(
  host: HTMLElement,
  isSlide: () => boolean,
  signal: AbortSignal,
): void {
  const isOwnPage = host.hasAttribute('sync-address');
  const press = (event: KeyboardEvent) => {
    const [keyCode, method] = steps[event.key] ?? [];
    if (!keyCode || !event.isTrusted || !isSlide()) return;
    event.preventDefault();
    event.stopPropagation();
    const { key, code } = event;
    // No key leaves a frame, but reveal.js and Quarto take this message.
    if (isOwnPage) parent.postMessage(JSON.stringify({ method, args: [] }), '*');
    else
      host.dispatchEvent(
        new KeyboardEvent('keydown', {
          key,
          code,
          keyCode,
          bubbles: true,
          cancelable: true,
          composed: true,
        }),
      );
  };
  const target: GlobalEventHandlers = isOwnPage ? window : host;
  target.addEventListener('keydown', press, { capture: true, signal });
}
