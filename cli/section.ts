import type { Solver } from '#solver/solver.ts';
import type { State } from '../web/state/state.ts';

/** Null is an empty cell. */
export type Value = number | string | null;

/** Result columns that are worked out together, and so fail together. */
export interface Section {
  names: string[];
  /** One for each name. Throws `ScenarioError`. */
  values(solver: Solver, state: State): Value[];
}

export type Figure<Answer> = [name: string, read: (answer: Answer) => Value | undefined];

export function section<Answer>(
  ask: (solver: Solver, state: State) => Answer,
  figures: Figure<Answer>[],
): Section {
  return {
    names: figures.map(([name]) => name),
    values(solver, state) {
      const answer = ask(solver, state);
      return figures.map(([, read]) => read(answer) ?? null);
    },
  };
}
