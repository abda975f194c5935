import { changesBetween, differingFields } from '../state/changes.ts';
import { flattened, grouped, type FlatState } from '../state/flat-state.ts';
import {
  attributeName,
  parameterNamed,
  parameterNames,
  readParameters,
  type Entries,
} from '../state/parameters.ts';
import { defaultState } from '../state/presets.ts';
import { changed } from '../state/scenarios.ts';
import type { Store } from '../state/store.ts';

export const attributeNames = parameterNames.map(attributeName);

/** Setting an attribute to the value that it has still resets its input, so `given` always counts. */
function differences<Fields extends object>(before: Fields, after: Fields, given = '') {
  const own = given in before || given in after ? { [given]: after[given as keyof Fields] } : {};
  return { ...differingFields(before, after), ...own };
}

/** `present`, with what has changed between two readings of the attributes. */
function followed(present: FlatState, before: FlatState, after: FlatState, given?: string) {
  const changes = differences(before, after, given);
  const { policy, planPolicy, pinNumbers } = after;
  return {
    ...present,
    ...changes,
    // Each pair gives one fact, so the two are read together.
    ...(changes.pins && { pinNumbers }),
    ...((changes.policy ?? changes.planPolicy) && { policy, planPolicy }),
    scenario: changed(present.scenario, differences(before.scenario, after.scenario, given)),
  };
}

/** Returns what to call when an attribute changes. Only that change is applied, so edits stay. */
export function attributeFollower(element: Element, store: Store) {
  let before = defaultState;
  let readNames: (string | undefined)[] = [];
  return (attribute: string, oldText: string | null): void => {
    const given = parameterNamed(attribute);
    // A new element is told of each attribute in turn, but has read them all at the first.
    if (oldText === null && readNames.includes(given)) return;
    const entries = parameterNames.flatMap((name): Entries => {
      const text = element.getAttribute(attributeName(name));
      return text === null ? [] : [[name, text]];
    });
    const { state, problems } = readParameters(entries);
    if (state.preset !== before.preset || given === 'preset') {
      store.load(grouped(state), { replaces: true });
    } else {
      const next = grouped(followed(flattened(store.state), before, state, given));
      store.load(changesBetween(store.state, { ...store.state, ...next }));
    }
    store.report(
      'attributes',
      problems.length > 0 ? ['Some attributes could not be read.', ...problems] : [],
    );
    before = state;
    readNames = entries.map(([name]) => name);
  };
}
