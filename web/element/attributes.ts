import {
  attributeName,
  parameterNamed,
  parameterNames,
  readParameters,
  type Entries,
} from '../state/parameters.ts';
import { defaultState } from '../state/presets.ts';
import { changed, isSame } from '../state/scenarios.ts';
import type { Store } from '../state/store.ts';

export const attributeNames = parameterNames.map(attributeName);

function differences<Values extends object>(
  before: Values,
  after: Values,
  given?: string,
): Partial<Values> {
  const names = Object.keys({ ...before, ...after }) as (keyof Values)[];
  const differing = names.filter((name) => name === given || !isSame(before[name], after[name]));
  return Object.fromEntries(differing.map((name) => [name, after[name]])) as Partial<Values>;
}

/** Returns what to call when an attribute changes. Only that change is applied, so edits stay. */
export function attributeFollower(element: Element, store: Store): (attribute: string) => void {
  let before = defaultState;
  return (attribute) => {
    // Setting an attribute to the value that it has still resets its input.
    const given = parameterNamed(attribute);
    const entries = parameterNames.flatMap((name): Entries => {
      const text = element.getAttribute(attributeName(name));
      return text === null ? [] : [[name, text]];
    });
    const { state, problems } = readParameters(entries);
    const scenario = changed(
      store.state.scenario,
      differences(before.scenario, state.scenario, given),
    );
    const isNewPreset = state.preset !== before.preset || given === 'preset';
    const changes = isNewPreset ? state : { ...differences(before, state, given), scenario };
    store.load(changes, { replaces: isNewPreset });
    store.report(
      'attributes',
      problems.length > 0 ? ['Some attributes could not be read.', ...problems] : [],
    );
    before = state;
  };
}
