import { flattened } from '../state/flat-state.ts';
import { writeLink } from '../state/link.ts';
import type { State } from '../state/state.ts';

/** `page` is the address of the calculator's page. */
export function linkTo(page: string, state: State): string {
  const fragment = writeLink(flattened(state));
  return fragment ? `${page}#${fragment}` : page;
}
