const typedInto = 'input, select, textarea, dialog';
const pressed = 'button, summary, a';

function isForControl(event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey) return false;
  const target = event.target as Element;
  const isPress = [' ', 'Enter'].includes(event.key) && target.closest(pressed);
  return event.defaultPrevented || Boolean(isPress || target.closest(typedInto));
}

/**
 * A page around the calculator cannot see that a field in its shadow root has the focus, and would
 * take the keys for its own: in reveal.js, "." blacks out the screen. Other keys still reach it.
 */
export function keepKeysInside(root: EventTarget): void {
  for (const type of ['keydown', 'keypress', 'keyup']) {
    root.addEventListener(type, (event) => {
      if (isForControl(event as KeyboardEvent)) event.stopPropagation();
    });
  }
}
