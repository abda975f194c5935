import { ScenarioError } from '#solver/scenario-error.ts';

/** The value, or the solver's sentence on why there is none. */
export function orReason<Value>(compute: () => Value): Value | string {
  try {
    return compute();
  } catch (error) {
    if (error instanceof ScenarioError) return error.message;
    throw error;
  }
}
