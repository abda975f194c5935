/**
 * A button that has done its work often goes, as "Use 4 pickers" does, and the keyboard would have to
 * start again from the top of the page. The focus then moves to the nearest part that is still there.
 */
export function keepFocusInside(root: ShadowRoot): void {
  let pressed: { button: HTMLButtonElement; surroundings: HTMLElement[] } | undefined;

  function look() {
    if (!pressed || (pressed.button.isConnected && !pressed.button.disabled)) return;
    const { button, surroundings } = pressed;
    const isLost = document.activeElement === document.body || root.activeElement === button;
    forget();
    const nearest = surroundings.find((element) => element.getClientRects().length > 0);
    if (!isLost || !nearest) return;
    if (!nearest.hasAttribute('tabindex')) nearest.tabIndex = -1;
    nearest.focus({ preventScroll: true });
  }

  const changes = new MutationObserver(look);

  function forget() {
    pressed = undefined;
    changes.disconnect();
  }

  function watch(event: Event) {
    const button = root.activeElement;
    const path = event.composedPath();
    if (!(button instanceof HTMLButtonElement) || !path.includes(button)) return;
    const surroundings = path.slice(path.indexOf(button) + 1, path.indexOf(root)) as HTMLElement[];
    pressed = { button, surroundings };
    changes.observe(root, { subtree: true, childList: true, attributeFilter: ['disabled'] });
  }

  root.addEventListener('click', watch, { capture: true });
  root.addEventListener('focusin', forget);
}
