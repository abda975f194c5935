import { readingOptions, type FitOptions } from '#orders/contract/types.ts';
import type { Aisles } from '#solver/day.ts';
import { fileTimes } from '../state/file-inputs.ts';
import type { ChosenFile, State } from '../state/state.ts';

export type Asked = 'routeTime' | 'pickTime' | 'ordersPerHour';
/** What the file cannot tell. Null is a field that was emptied. */
export type Answers = Partial<Record<Asked, number | null>> & {
  aisles?: Aisles | null;
  cart?: number | null;
  /** Whether the scenario takes the share of lines stored together that fits the file. */
  usesTogether?: boolean;
};

/** An import that is not applied yet. It outlasts its dialog. */
export interface Draft {
  file?: ChosenFile;
  answers: Answers;
}

/** The imported file as it was applied, with the times as they are now. */
export function draftFrom(state: State): Draft {
  const { file, scenario } = state;
  // Aisles are the user's own, and so is the route time that goes with them.
  if (!file)
    return {
      answers: state.day.aisles ? { aisles: state.day.aisles, routeTime: scenario.routeTime } : {},
    };
  const { name, content, options, ordersPerHour } = file;
  const { routeTime, pickTime, aisles } = fileTimes(state, file);
  return {
    file: content && { name, content, options },
    answers: {
      routeTime,
      pickTime: pickTime.mean,
      ordersPerHour,
      aisles,
      usesTogether: Boolean(scenario.together) && scenario.together === file.fit.together,
    },
  };
}

/** Another sheet or encoding has other columns, so choices among those are dropped. */
export function withOptions(file: ChosenFile, changes: FitOptions): ChosenFile {
  const step = readingOptions.findIndex((option) => option in changes);
  const earlier = [...readingOptions.slice(0, step), ...(['hoursPerDay', 'timeZone'] as const)];
  const kept =
    step < 0
      ? file.options
      : Object.fromEntries(
          earlier.flatMap((name) => (name in file.options ? [[name, file.options[name]]] : [])),
        );
  return { ...file, options: { ...kept, ...changes } };
}
