import { readingOptions, type FitOptions } from '#orders/contract/types.ts';
import type { ChosenFile } from '../state/order-file.ts';
import type { State } from '../state/state.ts';

/** What the file cannot tell. Null is a field that was emptied. */
export type Answers = Partial<Record<'routeTime' | 'pickTime' | 'ordersPerHour', number | null>>;

/** An import that is not applied yet. It outlasts its dialog. */
export interface Draft {
  file?: ChosenFile;
  answers: Answers;
}

/** The imported file as it was applied, with the times as they are now. */
export function draftFrom({ file, scenario }: State): Draft {
  if (!file) return { answers: {} };
  const { name, bytes, options, ordersPerHour } = file;
  return {
    file: { name, bytes, options },
    answers: { routeTime: scenario.routeTime, pickTime: scenario.pickTime.mean, ordersPerHour },
  };
}

/** Another sheet or encoding has other columns, so choices among those are dropped. */
export function withOptions(file: ChosenFile, changes: FitOptions): ChosenFile {
  const step = readingOptions.findIndex((option) => option in changes);
  const earlier = [...readingOptions.slice(0, step), 'hoursPerDay' as const];
  const kept =
    step < 0
      ? file.options
      : Object.fromEntries(
          earlier.flatMap((name) => (name in file.options ? [[name, file.options[name]]] : [])),
        );
  return { ...file, options: { ...kept, ...changes } };
}
