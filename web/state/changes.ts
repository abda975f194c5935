import { isSame } from './scenarios.ts';
import type { State } from './state.ts';

/** A change to one of these names only the settings that it is about. */
const groups = ['day', 'promise', 'staffing', 'chart', 'wording', 'embed'] as const;
type Group = (typeof groups)[number];

export type Changes = Partial<Omit<State, Group>> & { [Name in Group]?: Partial<State[Name]> };

/** With `announcement`, the step is announced, with a button to undo it. */
export type Change = (changes: Changes, announcement?: string) => void;

/** `later` on top of `earlier`, which is a state or more changes. */
export function merged<Base extends Changes>(earlier: Base, later: Changes): Base {
  const named = groups.filter((group) => later[group]);
  const joined = named.map((group) => [group, { ...earlier[group], ...later[group] }]);
  return { ...earlier, ...later, ...(Object.fromEntries(joined) as Changes) };
}

/** The fields of `after` that `before` does not have like that. One that is gone is undefined. */
export function differingFields<Fields extends object>(
  before: Fields,
  after: Fields,
): Partial<Fields> {
  const names = Object.keys({ ...before, ...after }) as (keyof Fields)[];
  const differing = names.filter((name) => !isSame(before[name], after[name]));
  return Object.fromEntries(differing.map((name) => [name, after[name]])) as Partial<Fields>;
}

/** The least that turns `before` into `after`. */
export function changesBetween(before: State, after: State): Changes {
  const changes = differingFields(before, after);
  const named = groups.filter((group) => group in changes);
  const narrowed = named.map((group) => [group, differingFields(before[group], after[group])]);
  return { ...changes, ...(Object.fromEntries(narrowed) as Changes) };
}
