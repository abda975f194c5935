import { flattened, grouped } from '../state/flat-state.ts';
import { foreignQuery, readLink, writeLink } from '../state/link.ts';
import type { Store } from '../state/store.ts';
import { isFramed } from '../ui/surroundings.ts';

/** Browsers limit how often a page may change its address. */
const writeDelayMs = 250;
/** Changes to the same parameters this close together are one step in the history. */
const gestureMs = 2000;

/** The names of the parameters in which two fragments differ. */
function changedNames(before: string, after: string): Set<string> {
  const [old, now] = [before, after].map((link) => new Set(link.split('&'))) as [
    Set<string>,
    Set<string>,
  ];
  const parts = [...old, ...now].filter((part) => part && old.has(part) !== now.has(part));
  return new Set(parts.map((part) => part.replace(/=.*/s, '')));
}

/** Keeps the store and the page's address in step, until `signal` aborts. */
export function syncWithAddress(store: Store, signal: AbortSignal): void {
  let link = '';
  let gesture = { names: new Set<string>(), at: -Infinity };
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isReading = false;

  function read() {
    clearTimeout(timer);
    timer = undefined;
    const { state, problems } = readLink(location);
    gesture = { names: new Set(), at: -Infinity };
    // The state may be spelt otherwise than this link, which is no step for the history.
    isReading = true;
    store.load(grouped(state), { replaces: true });
    isReading = false;
    link = writeLink(flattened(store.state));
    store.report(
      'address',
      problems.length > 0
        ? ['Part of this link could not be read. The rest was loaded.', ...problems]
        : [],
    );
  }

  function write(method: 'pushState' | 'replaceState') {
    clearTimeout(timer);
    timer = undefined;
    try {
      history[method](
        null,
        '',
        `${location.pathname}${foreignQuery(location.search)}${link && '#'}${link}`,
      );
    } catch {
      // Some frames may not change their address. Share still has the link.
    }
  }

  function follow() {
    const next = writeLink(flattened(store.state));
    if (isReading || next === link) return;
    const names = changedNames(link, next);
    const isSameGesture =
      performance.now() - gesture.at < gestureMs &&
      [...names].every((name) => gesture.names.has(name));
    // A frame shares its history with the course page, whose Back button must stay its own.
    if (isSameGesture || isFramed) {
      link = next;
      timer ??= setTimeout(() => write('replaceState'), writeDelayMs);
    } else {
      if (timer) write('replaceState');
      link = next;
      gesture.names = names;
      write('pushState');
    }
    gesture.at = performance.now();
  }

  read();
  store.addEventListener('change', follow, { signal });
  addEventListener('popstate', read, { signal });
}
