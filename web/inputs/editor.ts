import type { Description } from '#solver/results.ts';
import type { Scenario } from '#solver/scenario.ts';
import type { TrafficForm } from '#solver/traffic.ts';
import type { TimeUnit } from '#text/durations.ts';
import type { Inputs } from '../state/state.ts';
import type { Terms } from '../words/terms.ts';

/** What each group of inputs needs. */
export interface Editor {
  scenario: Scenario;
  unit: TimeUnit;
  terms: Terms;
  /** Of an earlier scenario, maybe, so it is for pictures and never for an edit. */
  description: Description | undefined;
  /** What stays put when pickers, pick time or order size change. */
  held: TrafficForm;
  /** With `announcement`, the step is announced, with a button to undo it. */
  edit(changes: Inputs, announcement?: string): void;
  /** The solver's message, if it is about one of these fields or their elements. */
  errorAt(...fields: string[]): string | undefined;
}
