import { consistent } from '../../web/state/consistency.ts';
import { flattened, grouped } from '../../web/state/flat-state.ts';
import { readLink, writeLink } from '../../web/state/link.ts';
import { Store } from '../../web/state/store.ts';

/** A store that has loaded a state under its flat names, as the page does. */
export function storeWith(flat) {
  const store = new Store();
  store.load(grouped(flat));
  return store;
}

export const storeOf = (hash) => storeWith(readLink({ search: '', hash }).state);
export const stateOf = (hash) => storeOf(hash).state;
export const linkOf = (state) => writeLink(flattened(state));

/** The state after an edit that is worked out from it. */
export const after = (state, edit, ...values) => consistent(state, edit(state, ...values));

export const plain = (text) => text.replaceAll('\u00a0', ' ');
