import type { Description } from '#solver/results.ts';
import type { Scenario } from '#solver/scenario.ts';
import type { Pin } from '../state/state.ts';
import type { TimeUnit } from '../text/durations.ts';

/** What each group of inputs needs. */
export interface Editor {
  scenario: Scenario;
  unit: TimeUnit;
  /** Of the last valid scenario. */
  description: Description | undefined;
  /** With `announcement`, the step is announced and can be undone. */
  edit(changes: Pin, announcement?: string): void;
  /** The solver's message, if it is about one of these fields or their elements. */
  errorAt(...fields: string[]): string | undefined;
}
